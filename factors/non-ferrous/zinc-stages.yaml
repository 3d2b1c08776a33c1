title: {es: Qué emite cada etapa del zinc secundario, eu: Zer isurtzen duen bigarren mailako zinkaren etapa bakoitzak}
source: {section: "4.2", table: "9"}
heading: {es: Etapa, eu: Etapa}
columns:
  emits: {type: text, label: {es: Contaminantes, eu: Poluitzaileak}}
rows:
  - id: screening
    label: {es: Cribado y molienda, eu: Bahetzea eta ehotzea}
    cells:
      emits: "PM10"
  - id: melting
    label: {es: Horno de fusión, eu: Urtze-labea}
    cells:
      emits: {es: "PM10, HCl, PCDD/F, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, COVNM, CO₂, CO", eu: "PM10, HCl, PCDD/F, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, NMVOC, CO₂, CO"}
  - id: distillation
    label: {es: Horno de destilación, eu: Destilazio-labea}
    cells:
      emits: {es: "PM10, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, COVNM, CO₂, CO", eu: "PM10, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, NMVOC, CO₂, CO"}
  - id: waelz
    label: {es: Horno Waelz, eu: Waelz labea}
    cells:
      emits: {es: "PM10, HCl, PCDD/F, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, COVNM, CO₂, CO", eu: "PM10, HCl, PCDD/F, Zn, Pb, Ni, Hg, Cu, Cr, Cd, As, SOx, NOx, NMVOC, CO₂, CO"}
  - id: dryer
    label: {es: Secador, eu: Lehorgailua}
    cells:
      emits: {es: "PM10, SOx, NOx, COVNM, CO₂, CO", eu: "PM10, SOx, NOx, NMVOC, CO₂, CO"}
notes:
  extra-mark:
    es: En el texto consultado, las cuatro últimas filas acaban con una marca de más, sin contaminante en su columna. No se ha asignado a ninguno.
    eu: Erabilitako testuan, azken lau errenkadek marka bat gehiago dute amaieran, poluitzailerik gabeko zutabe batean. Marka hori ez zaio ezein poluitzaileri esleitu.
