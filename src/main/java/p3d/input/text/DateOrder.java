package p3d.input.text;

/** The order of the parts in a date such as 03/04/27. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** Reads DMY, dd/mm/yyyy, day-month-year, "day first" and their like. */
  public static DateOrder parse(String text) throws BadValue {
    String letters =
        Names.bare(text)
            .replace("day", "d")
            .replace("month", "m")
            .replace("year", "y")
            .replaceAll("(.)\\1{1,3}", "$1");
    return switch (letters) {
      case "dmy", "dm", "dma", "dfirst" -> DMY;
      case "mdy", "md", "mda", "mfirst" -> MDY;
      case "ymd", "amd", "yfirst", "iso" -> YMD;
      default -> throw new BadValue("is not a date order; write DMY, MDY or YMD");
    };
  }
}
