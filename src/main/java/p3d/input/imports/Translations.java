package p3d.input.imports;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import p3d.input.text.Names;

/**
 * What Jira and MS Project write in other languages. Each line has the English word, and then its
 * spellings in Spanish, German and French.
 */
final class Translations {
  static final String GERMAN = "German";
  private static final List<String> LANGUAGES = List.of("Spanish", GERMAN, "French");

  static final Translations JIRA_HEADINGS =
      new Translations(
          """
          Summary | Resumen | Zusammenfassung | Résumé
          Issue key | Clave de incidencia | Vorgangsschlüssel | Clé de ticket; Clé du ticket
          Key | Clave | Schlüssel | Clé
          Issue id | ID de la incidencia | Vorgangs-ID | ID de ticket
          Issue Type | Tipo de Incidencia | Vorgangstyp | Type de ticket
          Status | Estado | | État; Statut
          Status Category | Categoría de estado | Statuskategorie | Catégorie d'état
          Resolution | | Lösung |
          Project key | Clave del proyecto | Projektschlüssel | Clé de projet
          Project name | Nombre del proyecto | Projektname | Nom du projet
          Assignee | Persona asignada; Responsable | Zugewiesene Person; Bearbeiter \
          | Personne assignée; Responsable
          Created | Creada | Erstellt | Création
          Updated | Actualizada | Aktualisiert | Mise à jour
          Resolved | Resuelta | Erledigt | Résolue; Résolu
          Start date | Fecha de inicio | Startdatum | Date de début
          Due date | Fecha de vencimiento | Fälligkeitsdatum | Date d'échéance; Échéance
          Original Estimate | Estimación original | Ursprüngliche Schätzung \
          | Estimation originale; Estimation d'origine
          Remaining Estimate | Trabajo restante estimado; Estimación restante \
          | Restschätzung; Verbleibende Schätzung | Estimation restante
          Time Spent | Tiempo empleado; Tiempo trabajado | Benötigte Zeit | Temps consacré
          Story Points | Puntos de historia; Estimación de puntos de historia \
          | Story Point-Schätzung | Points d'histoire
          Parent | Principal | Übergeordnet |
          Parent id | | Übergeordnete ID |
          Parent key | Clave principal | | Clé parent; Clé parente
          """);

  static final Translations JIRA_VALUES =
      new Translations(
          """
          To Do | Por hacer; Tareas por hacer; Abierta | Zu erledigen; Offen | À faire; Ouvert
          In Progress | En curso; En progreso | In Arbeit | En cours
          Done | Listo; Hecho; Finalizada; Cerrada; Resuelta | Fertig; Erledigt; Geschlossen \
          | Terminé; Terminé(e); Fermée; Résolue
          Unresolved | Sin resolver | Nicht erledigt | Non résolu
          Unassigned | Sin asignar | Nicht zugewiesen | Non assigné
          Epic | Épica | | Épopée
          """);

  static final Translations PROJECT_HEADINGS =
      new Translations(
          """
          ID | | Nr. | N°; Nº
          Unique ID | ID Único | Einmalige Nr. | ID Unique; N° unique
          Name | Nombre; Nombre de tarea | Vorgangsname | Nom; Nom de la tâche
          Task Mode | Modo de tarea | Vorgangsmodus | Mode Tâche; Mode de la tâche
          Active | Activo | Aktiv | Actif
          Duration | Duración | Dauer | Durée
          Work | Trabajo | Arbeit | Travail
          Actual Work | Trabajo real | Aktuelle Arbeit | Travail réel
          Remaining Work | Trabajo restante | Verbleibende Arbeit | Travail restant
          % Complete | % completado; Porcentaje completado | % Abgeschlossen | % achevé
          % Work Complete | % trabajo completado | % Arbeit abgeschlossen | % Travail achevé
          Start | Comienzo | Anfang; Anfangstermin | Début; Date de début
          Finish | Fin | Ende; Endtermin | Fin; Date de fin
          Actual Start | Comienzo real | Aktueller Anfang | Début réel
          Actual Finish | Fin real | Aktuelles Ende | Fin réelle
          Deadline | Fecha límite | Stichtag | Échéance
          Constraint Type | Tipo de restricción | Einschränkungsart | Type de contrainte
          Constraint Date | Fecha de restricción | Einschränkungstermin | Date contrainte
          Predecessors | Predecesoras | Vorgänger | Prédécesseurs
          Resource Names | Nombres de los recursos; Nombres de recursos \
          | Ressourcennamen; Ressourcenamen | Noms ressources; Noms des ressources
          Outline Level | Nivel de esquema | Gliederungsebene | Niveau hiérarchique
          Outline Number | Número de esquema | Gliederungsnummer \
          | Numéro hiérarchique; N° hiérarchique
          WBS | EDT | PSP-Code |
          Milestone | Hito | Meilenstein | Jalon
          Summary | Resumen | Sammelvorgang | Sommaire
          """);

  static final Translations PROJECT_VALUES =
      new Translations(
          """
          As Soon As Possible | Lo antes posible | So früh wie möglich | Dès que possible
          As Late As Possible | Lo más tarde posible | So spät wie möglich | Le plus tard possible
          Must Start On | Debe comenzar el | Muss anfangen am | Doit commencer le
          Must Finish On | Debe finalizar el | Muss enden am | Doit finir le
          Start No Earlier Than | No comenzar antes del | Anfang nicht früher als \
          | Début au plus tôt le
          Start No Later Than | No comenzar después del | Anfang nicht später als \
          | Début au plus tard le
          Finish No Earlier Than | No finalizar antes del | Ende nicht früher als \
          | Fin au plus tôt le
          Finish No Later Than | No finalizar después del | Ende nicht später als \
          | Fin au plus tard le
          FS | FC | EA | FD
          SS | CC | AA | DD
          FF | | EE |
          SF | CF | AE | DF
          """);

  /** Beside those that the workbook reads too. */
  static final Translations PROJECT_UNITS =
      new Translations(
          """
          min | minuto; minutos | Minuten |
          h | | Stunde |
          d | | t; Tagen | j; jr; jrs
          w | s; sem; sems | | s; sm
          mo | ms; mss; mes; meses | Monat; Monate | ms; mois
          """);

  private record Meaning(String english, String language) {}

  private final Map<String, Meaning> meanings = new HashMap<>();

  private Translations(String table) {
    for (String line : table.lines().toList()) {
      String[] cells = line.split("\\|", -1);
      for (int column = 0; column < LANGUAGES.size(); column++) {
        Meaning meaning = new Meaning(Names.bare(cells[0]), LANGUAGES.get(column));
        for (String spelling : cells[column + 1].split(";", -1)) {
          if (!spelling.isBlank()) {
            meanings.putIfAbsent(Names.bare(spelling), meaning);
          }
        }
      }
    }
  }

  /** Returns the English word, or else the text itself, as {@link Names#bare}. */
  String english(String text) {
    String bare = Names.bare(text);
    Meaning meaning = meanings.get(bare);
    return meaning == null ? bare : meaning.english();
  }

  /** Returns null for English, and for an unknown word. */
  @Nullable String language(String text) {
    Meaning meaning = meanings.get(Names.bare(text));
    return meaning == null ? null : meaning.language();
  }
}
