package p3d.output.view;

import static p3d.output.view.Column.date;
import static p3d.output.view.Column.number;
import static p3d.output.view.Column.text;

import java.util.List;
import p3d.model.Booking;
import p3d.model.ThesisIds;

/** The tables that the thesis's Power BI report reads, under the headers that it expects. */
public final class PowerBiTables {
  private PowerBiTables() {}

  public static List<Table<?>> of(PlanView view, ThesisIds ids) {
    return List.of(
        new Table<PersonWeek>(
            "Trabajadores",
            PersonWeek.allOf(view),
            List.of(
                number("id_trabajador", row -> ids.people().get(row.person())),
                number("Semana", PersonWeek::week),
                number("Horas", row -> row.booked(view)),
                number("Horas Lab", row -> row.capacity(view)))),
        new Table<TaskRow>(
            "ProyPrint",
            TaskRow.allOf(view).stream().filter(row -> !row.figures().slots().isEmpty()).toList(),
            List.of(
                number("id_proy", row -> ids.projects().get(row.project())),
                text("Titulo", TaskRow::project),
                number("id_tarea", row -> ids.tasks().get(row.name())),
                text("Nombre", TaskRow::name),
                date("FechaComienzo", row -> row.figures().firstDay()),
                date("FechaFin", row -> row.figures().lastDay()))),
        new Table<Booking>(
            "Desglose",
            view.figures().bookings(),
            List.of(
                // The report looks for this misspelling.
                number("Semnana", Booking::week),
                number("id_proy", row -> ids.projects().get(row.project())),
                number("id_tarea", row -> ids.tasks().get(row.task())),
                number("id_trabajador", row -> ids.people().get(row.person())),
                number("Horas", Booking::hours))));
  }
}
