title: {es: Contaminantes del aire que no estaban en EPER, eu: EPERen ez zeuden aireko poluitzaileak}
source: {section: "2.3", table: "2"}
heading: {es: Contaminante, eu: Poluitzailea}
columns:
  number: {type: text, label: {es: N.º, eu: Zk.}}
rows:
  - group: {es: Del Reglamento E-PRTR, eu: E-PRTR Erregelamendukoak}
  - {id: HCFC, cells: {number: "14"}}
  - {id: CFC, cells: {number: "15"}}
  - {id: halons, cells: {number: "16"}}
  - {id: aldrin, cells: {number: "26"}}
  - {id: chlordane, cells: {number: "28"}}
  - {id: chlordecone, cells: {number: "29"}}
  - {id: DDT, cells: {number: "33"}}
  - {id: dieldrin, cells: {number: "36"}}
  - {id: endrin, cells: {number: "39"}}
  - {id: heptachlor, cells: {number: "41"}}
  - {id: lindane, cells: {number: "45"}}
  - {id: mirex, cells: {number: "46"}}
  - {id: pentachlorobenzene, cells: {number: "48"}}
  - {id: PCB, cells: {number: "50"}}
  - {id: tetrachloroethane, cells: {number: "56"}}
  - {id: toxaphene, cells: {number: "59"}}
  - {id: vinyl-chloride, cells: {number: "60"}}
  - {id: anthracene, cells: {number: "61"}}
  - {id: ethylene-oxide, cells: {number: "66"}}
  - {id: naphthalene, cells: {number: "68"}}
  - {id: DEHP, cells: {number: "70"}}
  - {id: asbestos, cells: {number: "81"}}
  - {id: hexabromobiphenyl, cells: {number: "90"}}
  - group: {es: Del Real Decreto 508/2007, eu: 508/2007 Errege Dekretukoak}
  - {id: TSP, cells: {number: "92"}}
  - {id: Tl, cells: {number: "93"}}
  - {id: Sb, cells: {number: "94"}}
  - {id: Co, cells: {number: "95"}}
  - {id: Mn, cells: {number: "96"}}
  - {id: V, cells: {number: "97"}}
