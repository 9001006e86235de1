package p3d.model.grid;

import p3d.model.Person;

/**
 * A person on the grid.
 *
 * @param manages whether they hold the manager role
 */
public record Worker(int index, Person person, Availability availability, boolean manages) {}
