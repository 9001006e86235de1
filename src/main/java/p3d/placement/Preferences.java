package p3d.placement;

import p3d.graph.PersonNode;
import p3d.graph.Placement;
import p3d.graph.TaskGraph;

/**
 * How to place one task. Any preferences give a valid placement. It is mutable, so that a search
 * can reuse one.
 */
public final class Preferences {
  /** Stands for the clock that the task's dates give. */
  public static final int BY_DATES = -1;

  /**
   * Subcontractors work only as much as it takes to end by this clock, or as soon after it as can
   * be.
   */
  public int wantedEnd;

  /** The most people to use on a need. */
  public int teamSize;

  /** Someone to do without. */
  public int without;

  /** Someone to have on the team. */
  public int with;

  /** The manager to take if the project has none yet. */
  public int manager;

  /** A clock before which not to look. */
  public int notBefore;

  /** A clock in whose week to give up looking. */
  public int notAfter;

  /** Steps to wait after the task is ready. */
  public int delay;

  /** From 0 to 1: the least {@link RolePrices#merit} of the people to use. */
  public double leastMerit;

  /** From 0 to 1: the least speed of the people to use, as a share of the fastest's. */
  public double leastSpeed;

  /**
   * How many steps later the task may end for each step of work that is then not padded or
   * stranded.
   */
  public double wastePrice;

  /** Where to begin looking among a role's holders, as a share of them; 0 is the fastest. */
  public double rotation;

  /** Steps to leave free of each person's first booking, for other tasks. */
  public int heldBack;

  /** Whether to use only the earlier plan's team, where there was one. */
  public boolean loyal;

  /**
   * The bookings to keep where they still fit, or {@link Placement#NONE} to place the task anew.
   */
  public Placement base = Placement.NONE;

  /** A clock from which the base's hours are given up for the earliest that are free. */
  public int keptUntil;

  /** A clock from which people may join the base's team to make up what is missing. */
  public int recruitFrom;

  /** Whether to give back those of the base's hours that the task does not need. */
  public boolean trimmed;

  public Preferences() {
    reset();
  }

  /** Asks for as many of the staff as allowed, as soon as possible. */
  public Preferences reset() {
    teamSize = Integer.MAX_VALUE;
    wantedEnd = BY_DATES;
    without = PersonNode.NOBODY;
    with = PersonNode.NOBODY;
    manager = PersonNode.NOBODY;
    notBefore = 0;
    notAfter = TaskGraph.NEVER;
    delay = 0;
    leastMerit = 0;
    leastSpeed = 0;
    wastePrice = 0;
    rotation = 0;
    heldBack = 0;
    loyal = false;
    trimmed = true;
    base = Placement.NONE;
    keptUntil = TaskGraph.NEVER;
    recruitFrom = TaskGraph.NEVER;
    return this;
  }
}
