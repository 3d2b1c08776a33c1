title: {es: Otros metales de una carga de cobre muy puro, eu: Kobre oso puruzko karga baten beste metalak}
source: {section: "2.3"}
heading: {es: Proceso, eu: Prozesua}
unit: kg/t
covers: {subject: melting, route: ducted}
activities:
  charge: {unit: t, usual: production, label: {es: Carga introducida, eu: Sartutako karga}}
columns: {As: {}, Cd: {}, Cr: {}, Hg: {}, Ni: {}, Pb: {}, Zn: {}}
rows:
  - id: melting
    label: {es: Fusión de cobre muy puro, eu: Kobre oso purua urtzea}
    cells: {As: negligible, Cd: negligible, Cr: negligible, Hg: negligible, Ni: negligible, Pb: negligible, Zn: negligible}
notes:
  in-words:
    es: La guía lo dice en una nota, sin tabla y sin nombrar los metales. Aquí figuran los de la lista del sector.
    eu: Gidak ohar batean dio hori, taularik gabe eta metalak izendatu gabe. Hemen sektoreko zerrendakoak ageri dira.
