package p3d.input.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import p3d.input.InputException;

/** A translated export must give what its English twin gives. */
class CsvLanguagesTest {
  @TempDir Path folder;

  static List<String> jira() {
    return List.of(
        """
        Summary,Issue key,Issue Type,Status,Assignee,Updated,Due date,Custom field (Start date),Original Estimate,Remaining Estimate,Time Spent,Σ Original Estimate,Parent key,Inward issue link (Blocks)
        Shop,S-1,Epic,In Progress,,01/Feb/27 9:00 AM,17/Dec/27 12:00 AM,,,,,72000,,
        Draw,S-2,Task,Done,Ann,02/Mar/27 6:30 PM,,,28800,,,,S-1,
        Build,S-3,Task,In Progress,Bo,01/Feb/27 9:00 AM,,,36000,7200,3600,,S-1,
        Test,S-4,Task,To Do,Unassigned,01/Feb/27 9:00 AM,,05/Apr/27 12:00 AM,7200,0,,,S-1,S-3
        """,
        """
        Resumen,Clave de incidencia,Tipo de Incidencia,Estado,Persona asignada,Actualizada,Fecha de vencimiento,Campo personalizado (Fecha de inicio),Estimación original,Trabajo restante estimado,Tiempo Trabajado,Σ Estimación original,Clave principal,Enlace a la incidencia interna (Blocks),Campo personalizado (Responsable)
        Shop,S-1,Épica,En curso,,01/feb/27 9:00 AM,17/dic/27 12:00 AM,,,,,72000,,,
        Draw,S-2,Tarea,Finalizada,Ann,02/mar/27 6:30 p. m.,,,28800,,,,S-1,,
        Build,S-3,Tarea,En curso,Bo,01/feb/27 9:00 AM,,,36000,7200,3600,,S-1,,
        Test,S-4,Tarea,Tareas por hacer,,01/feb/27 9:00 AM,,05/abr/27 12:00 AM,7200,0,,,S-1,S-3,Eva
        """,
        """
        Zusammenfassung;Vorgangsschlüssel;Vorgangstyp;Status;Zugewiesene Person;Aktualisiert;Fälligkeitsdatum;Benutzerdefinierte Felder (Start date);Ursprüngliche Schätzung;Restschätzung;Benötigte Zeit;Σ Ursprüngliche Schätzung;Übergeordnet;Ausgehende Vorgangsverknüpfung (Blocks)
        Shop;S-1;Epic;In Arbeit;;01.02.2027 09:00;17/Dez/27 12:00 vorm.;;;;;72000;;
        Draw;S-2;Aufgabe;Fertig;Ann;02/Mrz/27 6:30 nachm.;;;28800;;;;S-1;
        Build;S-3;Aufgabe;In Arbeit;Bo;01/Feb/27 9:00 vorm.;;;36000;7200;3600;;S-1;S-4
        Test;S-4;Aufgabe;Zu erledigen;Nicht zugewiesen;01/Feb/27 9:00 AM;;05.04.2027 00:00;7200;0;;;S-1;
        """,
        """
        Résumé,Clé de ticket,Type de ticket,État,Personne assignée,Mise à jour,Date d'échéance,Champs personnalisés (Date de début),Estimation originale,Estimation restante,Temps consacré,Σ Estimation originale,Clé parent,Lien du ticket entrant (Blocks)
        Shop,S-1,Epic,En cours,,01/févr./27 9:00 AM,17/déc./27 12:00 AM,,,,,72000,,
        Draw,S-2,Tâche,Terminé(e),Ann,02/mars/27 18:30,,,28800,,,,S-1,
        Build,S-3,Tâche,En cours,Bo,01/févr./27 9:00 AM,,,36000,7200,3600,,S-1,
        Test,S-4,Tâche,À faire,,01/févr./27 9:00 AM,,05/avr./27 12:00 AM,7200,0,,,S-1,S-3
        """);
  }

  @ParameterizedTest
  @MethodSource("jira")
  void readsJira(String text) throws Exception {
    Source source = read(text);

    assertThat(source.asOf).isEqualTo("2027-03-03");
    assertThat(describe(source))
        .containsExactly(
            "Shop from null to 2027-12-17 []",
            "S-2 Draw from null to null [Ann 8.0/0.0]",
            "S-3 Build from null to null [Bo 10.0/2.0]",
            "S-4 Test from 2027-04-05 to null [null 2.0/2.0]",
            "S-3 FS S-4 0.0 WORKING_HOURS");
  }

  static List<String> project() {
    return List.of(
        """
        ID,Active,Task Mode,Name,Duration,Start,Predecessors,Resource Names,% Complete,Constraint Type,Constraint Date,Resume
        1,Yes,Auto Scheduled,A,1.5 days,Tue 3/2/27,,Ann[50%],50%,As Soon As Possible,NA,Wed 3/3/27
        2,Yes,Manually Scheduled,B,2 wks,Thu 4/1/27,1SS+4 hrs,Bo,0%,As Soon As Possible,NA,NA
        3,Yes,Auto Scheduled,C,1 mon?,,"1FS+2 ed,2FF-1 day",Bo,0%,Finish No Later Than,Fri 10/1/27,NA
        4,No,Auto Scheduled,D,1 day,,3SF,Bo,0%,,,
        """,
        """
        Id;Activo;Modo_de_tarea;Nombre;Duración;Comienzo;Predecesoras;Nombres_de_los_recursos;Porcentaje_completado;Tipo_de_restricción;Fecha_de_restricción
        1;Sí;Programada automáticamente;A;1,5 días;mar 02/03/27;;Ann[50%];50%;Lo antes posible;NOD
        2;Sí;Programada manualmente;B;2 sem.;jue 01/04/27;1CC+4 horas;Bo;0%;Lo antes posible;NOD
        3;Sí;Programada automáticamente;C;1 ms?;;"1FC+2 ed;2FF-1 día";Bo;0%;No finalizar después del;1 octubre 2027 19:00
        4;No;Programada automáticamente;D;1 día;;3CF;Bo;0%;;
        """,
        """
        Nr.;Aktiv;Vorgangsmodus;Vorgangsname;Dauer;Anfang;Vorgänger;Ressourcennamen;% Abgeschlossen;Einschränkungsart;Einschränkungstermin
        1;Ja;Automatisch geplant;A;1,5 Tage;Die 02.03.27;;Ann[0,5];50%;So früh wie möglich;NV
        2;Ja;Manuell geplant;B;2 Wochen;Do 01.04.27;1AA+4 Std.;Bo;0%;So früh wie möglich;NV
        3;Ja;Automatisch geplant;C;1 M?;;"1EA+2 fTage;2EE-1 Tag";Bo;0%;Ende nicht später als;01 Oktober 2027 17:00
        4;Nein;Automatisch geplant;D;1 Tag;;3AE;Bo;0%;;
        """,
        """
        N°;Actif;Mode Tâche;Nom de la tâche;Durée;Début;Prédécesseurs;Noms ressources;% achevé;Type de contrainte;Date contrainte
        1;Oui;Planifié automatiquement;A;1,5 jours;Mar 02/03/27;;Ann[50 %];50 %;Dès que possible;NC
        2;Oui;Planifié manuellement;B;2 sm;Jeu 01/04/27;1DD+4 hr;Bo;0 %;Dès que possible;NC
        3;Oui;Planifié automatiquement;C;1 mois?;;"1FD+2 je;2FF-1 jour";Bo;0 %;Fin au plus tard le;Ven 01/10/27
        4;Non;Planifié automatiquement;D;1 jour;;3DF;Bo;0 %;;
        """);
  }

  @ParameterizedTest
  @MethodSource("project")
  void readsProject(String text) throws Exception {
    Notes notes = new Notes();
    Source source = read(text, notes);

    assertThat(describe(source))
        .containsExactly(
            "A from null to null [Ann 6.0/3.0]",
            "B from null to null [Bo 80.0/80.0]",
            "C from null to 2027-10-01 [Bo 160.0/160.0]",
            "D from null to null []",
            "1 SS 2 4.0 WORKING_HOURS",
            "1 FS 3 48.0 CALENDAR_HOURS",
            "2 FF 3 -8.0 WORKING_HOURS",
            "3 SF 4 0.0 WORKING_HOURS");
    assertThat(source.byId.get("2").placed).isEqualTo(Item.Placed.FIXED);
    assertThat(source.byId.get("2").plannedStart).isEqualTo("2027-04-01");
    assertThat(source.byId.get("4").inactive).isTrue();
    assertThat(notes.warnings()).noneMatch(warning -> warning.contains("--date-order"));
  }

  @Test
  void warnsOfTheColumnsThatATranslatedFileMayHoldUnderOtherHeadings() throws Exception {
    Notes notes = new Notes();

    read("Resumen,Clave de incidencia,Estado,Horas previstas\nA,X-1,Listo,3600\n", notes);

    assertThat(notes.warnings())
        .anySatisfy(
            warning ->
                assertThat(warning)
                    .contains("in Spanish", "Original Estimate")
                    .doesNotContain("Status"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Resumo,Chave do item,Status/A,XY-1,Aberto/B,XY-2,Aberto|from Jira",
        "Резюме;Ключ задачи/A;AB-1|from Jira",
        "ID;Nome;Durata/1;A;3 g/2;B;2,5 g?|from MS Project",
        "ID\t名前\t期間/0\tA\t3 日/1\tB\t3 日|from MS Project",
        "Naam;Plaats/A;B|no other language is read"
      })
  void saysThatItReadsNoOtherLanguage(String rows, String cause) {
    assertThatThrownBy(() -> read(rows.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(cause, "language", "English, Spanish, German or French");
  }

  private Source read(String text) throws Exception {
    return read(text, new Notes());
  }

  private Source read(String text, Notes notes) throws Exception {
    Path file = Files.writeString(folder.resolve("x.csv"), text);
    return Sources.read(List.of(file), null, notes).get(0);
  }

  private static List<String> describe(Source source) {
    List<String> lines = new ArrayList<>();
    for (Item item : source.root.all()) {
      if (item.isTask() || item.deadline != null) {
        lines.add(
            "%s from %s to %s %s"
                .formatted(
                    item.name,
                    item.notBefore,
                    item.deadline,
                    item.shares.stream()
                        .map(share -> share.person() + " " + share.hours() + "/" + share.left())
                        .toList()));
      }
    }
    for (Link link : source.links) {
      lines.add(
          "%s %s %s %s %s"
              .formatted(
                  link.earlier().id(), link.type(), link.later().id(), link.lag(), link.measure()));
    }
    return lines;
  }
}
