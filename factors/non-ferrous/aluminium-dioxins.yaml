title: {es: Dioxinas y furanos de la fusión de aluminio, eu: Aluminioa urtzean sortutako dioxinak eta furanoak}
source: {section: "3.3"}
heading: {es: Proceso y depuración, eu: Prozesua eta arazketa}
unit: ug/kg
# HF heads a column of tables 5 and 6.
covers: {subject: melting, route: ducted, emits: [HF]}
activities:
  dust: {unit: kg, is_dust: true, label: {es: Polvo emitido por la chimenea, eu: Tximiniatik isuritako hautsa}}
columns:
  PCDD-F: {}
rows:
  - id: melting
    label: {es: Fusión con postcombustión y filtro de mangas o cerámico, eu: "Urtzea, errekuntza osagarriarekin eta mahuka-iragazkiarekin edo iragazki zeramikoarekin"}
    controlled: true
    cells: {PCDD-F: {low: 3, high: 10, typical: 5, notes: [emitted, teq]}}
notes:
  emitted:
    es: El factor de dioxinas se refiere al polvo que recoge el filtro, y la guía supone que el emitido lleva lo mismo. Multiplícalo por el polvo emitido, nunca por el recogido.
    eu: Dioxinen faktorea iragazkiak biltzen duen hautsari dagokio, eta gidak jotzen du isuritako hautsak eduki bera duela. Biderkatu isuritako hautsarekin, inoiz ez bildutakoarekin.
    warn: true
  teq:
    es: La guía no dice que este factor esté en equivalentes tóxicos (TEQ), y el umbral sí lo está. Si es masa total de dioxinas, el resultado exagera los TEQ.
    eu: Gidak ez du esaten faktore hau baliokide toxikotan (TEQ) dagoenik; muga-balioa, ordea, hala dago. Faktorea dioxinen masa osoarena bada, emaitza benetako TEQ balioa baino handiagoa da.
    warn: true
