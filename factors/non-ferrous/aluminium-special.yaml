title: {es: "HCB, HAP y SF₆ de procesos especiales del aluminio", eu: "Aluminioaren prozesu berezietako HCB, HAP eta SF₆"}
source: {section: "3.3"}
heading: {es: Proceso, eu: Prozesua}
covers: {subject: melt-treatment, route: either}
activities:
  aluminium: {unit: t, usual: production, label: {es: Aluminio producido, eu: Ekoitzitako aluminioa}}
  castings: {unit: t, usual: production, label: {es: Piezas de aluminio coladas, eu: Galdatutako aluminiozko piezak}}
  gas: {unit: kg, label: {es: SF₆ consumido, eu: Kontsumitutako SF₆-a}}
columns:
  HCB: {unit: kg/t, activity: aluminium}
  PAH-EPER: {unit: kg/t, activity: castings}
  SF6: {unit: kg/kg, activity: gas}
rows:
  - id: hexachloroethane
    label: {es: Desgasificación con pastillas de hexacloroetano, eu: Hexakloroetano-pastillekin desgasifikatzea}
    cells: {HCB: {value: 0.005, notes: [corinair]}}
  - id: evaporative-pattern
    label: {es: Colada con modelo evaporable, eu: Eredu lurrungarriarekin galdatzea}
    covers: {subject: casting}
    cells: {PAH-EPER: {value: 1.97e-6, notes: [epa, which-pah]}}
  - id: cover-gas
    label: {es: SF₆ como gas de cobertura, eu: SF₆ estaldura-gas gisa}
    cells: {SF6: {value: 1, notes: [inert]}}
notes:
  corinair: {es: "De CORINAIR, 2001.", eu: "CORINAIRena, 2001."}
  epa: {es: "De la EPA, 2001.", eu: "EPArena, 2001."}
  which-pah:
    es: La guía no dice qué compuestos suma su factor de HAP. Como es una guía EPER, se anota en los seis de EPER. No sirve para los cuatro de E-PRTR, que son otra suma.
    eu: Gidak ez du esaten zer konposatu batzen dituen HAP faktoreak. EPER gida denez, EPEReko sei konposatuen baturatzat hartu da. Ez du balio E-PRTRko lau konposatuetarako, beste batura bat baita.
    warn: true
  inert:
    es: El gas no reacciona, así que se emite todo el que se consume.
    eu: Gasak ez du erreakzionatzen; beraz, kontsumitzen den guztia isurtzen da.
