package p3d.past;

import java.util.Set;

/**
 * What has changed in the input since the earlier plan.
 *
 * @param projects the names of those that are new or were edited
 * @param any whether anything differs that bears on the plan, progress and leave included
 * @param freesHours whether someone may have more time than the earlier plan left them
 */
public record News(Set<String> projects, boolean any, boolean freesHours) {
  /** Returns whether some project could end sooner for it. */
  public boolean opensAGain() {
    return freesHours || !projects.isEmpty();
  }
}
