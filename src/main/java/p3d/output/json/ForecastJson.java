package p3d.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import p3d.forecast.Forecast;

/** A forecast as JSON. */
public final class ForecastJson {
  private ForecastJson() {}

  public static String of(Forecast forecast) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json =
        new JsonFactory().createGenerator(text).setPrettyPrinter(new EntryPerLine())) {
      json.writeStartObject();
      json.writeNumberField("runs", forecast.runs());
      json.writeStringField("source", forecast.source());
      json.writeArrayFieldStart("projects");
      for (Forecast.Dates dates : forecast.projects()) {
        json.writeStartObject();
        writeDates(json, dates);
        json.writeArrayFieldStart("drivers");
        for (Forecast.Driver driver : dates.drivers()) {
          json.writeStartObject();
          json.writeStringField("project", driver.project());
          json.writeStringField("task", driver.task());
          json.writeStringField("role", driver.role());
          json.writeNumberField("workDays", driver.workDays());
          json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeArrayFieldStart("revenue");
      for (Forecast.Revenue month : forecast.revenue()) {
        json.writeStartObject();
        json.writeStringField("month", month.month().toString());
        json.writeNumberField("p10", (long) month.p10());
        json.writeNumberField("p50", (long) month.p50());
        json.writeNumberField("p90", (long) month.p90());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  static void writeDates(JsonGenerator json, Forecast.Dates dates) throws IOException {
    json.writeStringField("project", dates.project());
    json.writeStringField("p10", dates.p10().toString());
    json.writeStringField("p50", dates.p50().toString());
    json.writeStringField("p80", dates.p80().toString());
    json.writeStringField("p90", dates.p90().toString());
    Double onTime = dates.onTime();
    if (onTime == null) {
      json.writeNullField("onTime");
    } else {
      json.writeNumberField("onTime", Math.rint(1000 * onTime) / 1000);
    }
  }
}
