title: {es: Factores de emisión de las canteras, eu: Harrobietako emisio-faktoreak}
source: {section: "3.3", table: "5"}
also_in: [{guide: diffuse-dust, section: {es: Factores de emisión, eu: Emisio-faktoreak}, table: "5"}]
heading: {es: Operación, eu: Eragiketa}
unit: kg/t
abatement: true
# Section 3.1: most dust is diffuse, and only a crushing and screening plant may be enclosed.
covers: {subject: quarrying, route: either}
activities:
  material: {unit: t, label: {es: Material que pasa por la operación, eu: Eragiketatik igarotzen den materiala}}
columns:
  TSP: {notes: [total-dust]}
  PM10: {}
  PM2.5: {}
rows:
  - id: tertiary-crushing
    label: {es: Trituración terciaria, eu: Hirugarren birrinketa}
    covers: {reference: {material: [reference/crushing/crushing]}}
    cells: {TSP: {value: 0.0027, quality: E}, PM10: {value: 0.0012, quality: C}, PM2.5: unavailable}
  - id: tertiary-crushing-controlled
    label: {es: "Trituración terciaria, controlada", eu: "Hirugarren birrinketa, kontrolatua"}
    controlled: true
    notes: [controlled]
    cells: {TSP: {value: 0.0006, quality: E}, PM10: {value: 0.00027, quality: C}, PM2.5: {value: 0.00005, quality: E}}
  - id: fines-crushing
    label: {es: Machaqueo de finos, eu: Finak birrintzea}
    cells: {TSP: {value: 0.0195, quality: E}, PM10: {value: 0.0075, quality: E}, PM2.5: unavailable}
  - id: fines-crushing-controlled
    label: {es: "Machaqueo de finos, controlado", eu: "Finak birrintzea, kontrolatua"}
    controlled: true
    notes: [controlled]
    cells: {TSP: {value: 0.0015, quality: E}, PM10: {value: 0.0006, quality: E}, PM2.5: {value: 0.000035, quality: E}}
  - id: screening
    label: {es: Cribado, eu: Bahetzea}
    covers: {reference: {material: [reference/crushing/screening]}}
    cells: {TSP: {value: 0.0125, quality: E}, PM10: {value: 0.0043, quality: C}, PM2.5: unavailable}
  - id: screening-controlled
    label: {es: "Cribado, controlado", eu: "Bahetzea, kontrolatua"}
    controlled: true
    notes: [controlled]
    cells: {TSP: {value: 0.0011, quality: E}, PM10: {value: 0.00037, quality: C}, PM2.5: {value: 0.000025, quality: E}}
  - id: fines-screening
    label: {es: Cribado de finos, eu: Finak bahetzea}
    cells: {TSP: {value: 0.15, quality: E}, PM10: {value: 0.036, quality: E}, PM2.5: unavailable}
  - id: fines-screening-controlled
    label: {es: "Cribado de finos, controlado", eu: "Finak bahetzea, kontrolatua"}
    controlled: true
    notes: [controlled]
    cells: {TSP: {value: 0.0018, quality: E}, PM10: {value: 0.0011, quality: E}, PM2.5: unavailable}
  - id: conveyor
    label: {es: Manejo en cinta, eu: Zintan maneiatzea}
    covers: {reference: {material: [reference/crushing/transfer]}}
    cells: {TSP: {value: 0.0015, quality: E}, PM10: {value: 0.00055, quality: D}, PM2.5: unavailable}
  - id: conveyor-controlled
    label: {es: "Manejo en cinta, controlado", eu: "Zintan maneiatzea, kontrolatua"}
    controlled: true
    notes: [controlled]
    cells: {TSP: {value: 0.00007, quality: E}, PM10: {value: 2.3e-5, quality: D}, PM2.5: {value: 6.5e-6, quality: E}}
  - id: wet-drilling
    label: {es: Perforación húmeda de roca sin fragmentar, eu: Zatitu gabeko harria hezean zulatzea}
    controlled: true
    covers: {subject: drilling, route: diffuse}
    cells: {TSP: unavailable, PM10: {value: 4.0e-5, quality: E}, PM2.5: unavailable}
  - id: truck-unloading
    label: {es: Descarga de roca fragmentada desde camión, eu: Harri zatitua kamioitik deskargatzea}
    covers: {route: diffuse}
    cells: {TSP: unavailable, PM10: {value: 8.0e-6, quality: E}, PM2.5: unavailable}
  - id: truck-conveyor
    label: {es: Descarga de roca triturada entre camión y cinta, eu: Harri birrindua kamioiaren eta zintaren artean deskargatzea}
    covers: {route: diffuse}
    cells: {TSP: unavailable, PM10: {value: 5.0e-5, quality: E}, PM2.5: unavailable}
  - id: fines-grinding-filter
    label: {es: "Molienda de finos en seco, con filtro", eu: "Finak lehorrean ehotzea, iragazkiarekin"}
    controlled: true
    notes: [filter]
    covers: {route: ducted}
    cells: {TSP: {value: 0.0202, quality: D}, PM10: {value: 0.0169, quality: B}, PM2.5: {value: 0.006, quality: B}}
  - id: fines-screening-filter
    label: {es: "Cribado de finos en seco, con filtro", eu: "Finak lehorrean bahetzea, iragazkiarekin"}
    controlled: true
    notes: [filter]
    covers: {route: ducted}
    cells: {TSP: {value: 0.0112, quality: E}, PM10: {value: 0.0052, quality: E}, PM2.5: {value: 0.002, quality: E}}
  - id: fines-drying-filter
    label: {es: "Secado de finos, con filtro", eu: "Finak lehortzea, iragazkiarekin"}
    controlled: true
    notes: [filter]
    covers: {route: ducted}
    cells: {TSP: {value: 0.0134, quality: C}, PM10: {value: 0.0073, quality: C}, PM2.5: {value: 0.0042, quality: C}}
  - id: fines-storage-filter
    label: {es: "Almacenamiento de finos, con filtro", eu: "Finak biltegiratzea, iragazkiarekin"}
    controlled: true
    notes: [filter]
    covers: {route: ducted}
    cells: {TSP: {value: 0.0055, quality: E}, PM10: {value: 0.0008, quality: E}, PM2.5: {value: 0.0003, quality: E}}
notes:
  total-dust:
    es: Las guías llaman «PM» a esta columna. Son las partículas totales, que incluyen las PM10 y las PM2,5.
    eu: Gidek «PM» deitzen diote zutabe honi. Guztizko partikulak dira, PM10 eta PM2,5 barne.
  controlled:
    es: Se moja la piedra para que suelte menos polvo. En los ensayos, su humedad iba del 0,55 al 2,88 %; sin mojarla, del 0,21 al 1,3 %.
    eu: Harria busti egiten da, hauts gutxiago aska dezan. Saiakuntzetan, hezetasuna % 0,55etik % 2,88ra bitartekoa zen; busti gabe, % 0,21etik % 1,3ra bitartekoa.
  filter:
    es: Las guías ponen «FF» sin explicarlo. Aquí se lee como filtro de mangas (fabric filter).
    eu: Gidek «FF» jartzen dute, azaldu gabe. Hemen mahuka-iragazki gisa irakurri da (fabric filter).
  origin:
    es: Proceden del capítulo 11.19.2 del AP-42 de la EPA (5.ª edición, volumen I).
    eu: EPAren AP-42 bildumako 11.19.2 kapitulutik datoz (5. edizioa, I. liburukia).
