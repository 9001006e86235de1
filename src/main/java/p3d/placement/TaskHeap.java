package p3d.placement;

import java.util.Arrays;

/** Task indexes, lowest key first, with no object for each. Ties go by index. */
public final class TaskHeap {
  private double[] keys = new double[8];
  private int[] tasks = new int[8];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int peek() {
    return tasks[0];
  }

  public double lowestKey() {
    return keys[0];
  }

  public void add(int task, double key) {
    if (size == tasks.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      tasks = Arrays.copyOf(tasks, 2 * size);
    }
    int at = size++;
    for (; at > 0 && isBefore(key, task, (at - 1) / 2); at = (at - 1) / 2) {
      set(at, keys[(at - 1) / 2], tasks[(at - 1) / 2]);
    }
    set(at, key, task);
  }

  public int poll() {
    int first = tasks[0];
    double key = keys[--size];
    int task = tasks[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && isBefore(keys[child + 1], tasks[child + 1], child) ? 1 : 0;
      if (isBefore(key, task, child)) {
        break;
      }
      set(at, keys[child], tasks[child]);
      at = child;
    }
    set(at, key, task);
    return first;
  }

  private boolean isBefore(double key, int task, int at) {
    return key < keys[at] || (key == keys[at] && task < tasks[at]);
  }

  private void set(int at, double key, int task) {
    keys[at] = key;
    tasks[at] = task;
  }
}
