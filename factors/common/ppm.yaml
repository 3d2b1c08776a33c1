title: {es: Paso de ppm a mg/Nm³, eu: ppm-tik mg/Nm³-ra}
source: {guide: pulp-paper, section: "1.3"}
also_in: [{guide: non-ferrous, section: "1.3"}, {guide: non-ippc, section: "2.4"}]
heading: {es: Gas, eu: Gasa}
columns:
  multiplier: {label: {es: Multiplicador, eu: Biderkatzailea}, unit: (mg/Nm3)/ppm}
  molar-mass: {label: {es: Masa molar, eu: Masa molarra}, unit: g/mol, notes: [molar-mass]}
rows:
  - {id: NOx, cells: {multiplier: 2.05, molar-mass: 46}}
  - {id: SOx, cells: {multiplier: 2.86, molar-mass: 64}}
  - {id: CO, cells: {multiplier: 1.25, molar-mass: 28}}
  - {id: N2O, cells: {multiplier: 1.96, molar-mass: 44}}
  - {id: CH4, cells: {multiplier: 0.71, molar-mass: 16}}
  - {id: CO2, cells: {molar-mass: 44}}
  - {id: NH3, cells: {molar-mass: 17}}
  - {id: HCl, cells: {molar-mass: 36.5}}
  - {id: HF, cells: {molar-mass: 20}}
  - {id: HCN, cells: {molar-mass: 27}}
  - {id: SF6, cells: {molar-mass: 146}}
  - {id: benzene, cells: {molar-mass: 78}}
notes:
  molar-mass:
    es: Las guías solo dan las del NO₂ y el CO, en un ejemplo. Las demás salen de la fórmula del gas, con masas atómicas enteras (35,5 para el cloro).
    eu: Gidek NO₂-aren eta CO-aren masa molarrak bakarrik ematen dituzte, adibide batean. Gainerakoak gasaren formulatik ateratzen dira, masa atomiko osoekin (35,5 kloroarentzat).
