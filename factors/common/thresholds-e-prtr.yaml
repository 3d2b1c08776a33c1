title: {es: Contaminantes E-PRTR y sus umbrales de emisión al aire, eu: E-PRTRko poluitzaileak eta haien aireko muga-balioak}
source: {guide: non-ippc, section: "2.3", table: "3"}
heading: {es: Contaminante, eu: Poluitzailea}
columns:
  number: {type: text, label: {es: N.º, eu: Zk.}}
  air: {label: {es: Umbral al aire, eu: Aireko muga-balioa}, unit: kg/year}
rows:
  - {id: CH4, cells: {number: "1", air: 100000}, notes: [stray-letters]}
  - {id: CO, cells: {number: "2", air: 500000}}
  - {id: CO2, cells: {number: "3", air: 100000000}}
  - {id: HFC, cells: {number: "4", air: 100}}
  - {id: N2O, cells: {number: "5", air: 10000}}
  - {id: NH3, cells: {number: "6", air: 10000}}
  - {id: NMVOC, cells: {number: "7", air: 100000}}
  - {id: NOx, cells: {number: "8", air: 100000}}
  - {id: PFC, cells: {number: "9", air: 100}}
  - {id: SF6, cells: {number: "10", air: 50}}
  - {id: SOx, cells: {number: "11", air: 150000}}
  - {id: HCFC, cells: {number: "14", air: 1}}
  - {id: CFC, cells: {number: "15", air: 1}}
  - {id: halons, cells: {number: "16", air: 1}}
  - {id: As, cells: {number: "17", air: 20}, notes: [as-element]}
  - {id: Cd, cells: {number: "18", air: 10}, notes: [as-element]}
  - {id: Cr, cells: {number: "19", air: 100}, notes: [as-element]}
  - {id: Cu, cells: {number: "20", air: 100}, notes: [as-element]}
  - {id: Hg, cells: {number: "21", air: 10}, notes: [as-element]}
  - {id: Ni, cells: {number: "22", air: 50}, notes: [as-element]}
  - {id: Pb, cells: {number: "23", air: 200}, notes: [as-element]}
  - {id: Zn, cells: {number: "24", air: 200}, notes: [as-element]}
  - {id: aldrin, cells: {number: "26", air: 1}, notes: [stray-letters]}
  - {id: chlordane, cells: {number: "28", air: 1}}
  - {id: chlordecone, cells: {number: "29", air: 1}}
  - {id: DDT, cells: {number: "33", air: 1}}
  - {id: DCE, cells: {number: "34", air: 1000}, notes: [dce]}
  - {id: DCM, cells: {number: "35", air: 1000}}
  - {id: dieldrin, cells: {number: "36", air: 1}}
  - {id: endrin, cells: {number: "39", air: 1}}
  - {id: heptachlor, cells: {number: "41", air: 1}}
  - {id: HCB, cells: {number: "42", air: 10}, notes: [hcb]}
  - {id: HCH, cells: {number: "44", air: 10}}
  - {id: lindane, cells: {number: "45", air: 1}}
  - {id: mirex, cells: {number: "46", air: 1}}
  - {id: PCDD-F, cells: {number: "47", air: 0.0001}, notes: [teq]}
  - {id: pentachlorobenzene, cells: {number: "48", air: 1}}
  - {id: PCP, cells: {number: "49", air: 10}}
  - {id: PCB, cells: {number: "50", air: 0.1}}
  - {id: PER, cells: {number: "52", air: 2000}}
  - {id: TCM, cells: {number: "53", air: 100}}
  - {id: TCB, cells: {number: "54", air: 10}, notes: [isomers]}
  - {id: TCE, cells: {number: "55", air: 100}}
  - {id: tetrachloroethane, cells: {number: "56", air: 50}}
  - {id: TRI, cells: {number: "57", air: 2000}}
  - {id: trichloromethane, cells: {number: "58", air: 500}}
  - {id: toxaphene, cells: {number: "59", air: 1}}
  - {id: vinyl-chloride, cells: {number: "60", air: 1000}}
  - {id: anthracene, cells: {number: "61", air: 50}}
  - {id: benzene, cells: {number: "62", air: 1000}}
  - {id: ethylene-oxide, cells: {number: "66", air: 1000}}
  - {id: naphthalene, cells: {number: "68", air: 100}}
  - {id: DEHP, cells: {number: "70", air: 10}}
  - {id: PAH, cells: {number: "72", air: 50}, notes: [pah]}
  - {id: TOC, cells: {number: "76"}, notes: [toc]}
  - {id: HCl, cells: {number: "80", air: 10000}, notes: [as-hcl, stray-letters]}
  - {id: asbestos, cells: {number: "81", air: 1}}
  - {id: HF, cells: {number: "84", air: 5000}, notes: [as-hf, stray-letters]}
  - {id: HCN, cells: {number: "85", air: 200}}
  - {id: PM10, cells: {number: "86", air: 50000}}
  - {id: hexabromobiphenyl, cells: {number: "90", air: 0.1}, notes: [stray-letters]}
  - {id: TSP, cells: {number: "92"}, notes: [spanish]}
  - {id: Tl, cells: {number: "93"}, notes: [spanish]}
  - {id: Sb, cells: {number: "94"}, notes: [spanish]}
  - {id: Co, cells: {number: "95"}, notes: [spanish]}
  - {id: Mn, cells: {number: "96"}, notes: [spanish]}
  - {id: V, cells: {number: "97"}, notes: [spanish]}
notes:
  as-element: {es: "El metal y sus compuestos, como masa del elemento.", eu: "Metala eta haren konposatuak, elementuaren masa gisa."}
  as-hcl: {es: Como masa de HCl., eu: HCl masa gisa.}
  as-hf: {es: Como masa de HF., eu: HF masa gisa.}
  teq: {es: Como equivalentes tóxicos (TEQ)., eu: Baliokide toxiko gisa (TEQ).}
  isomers: {es: Todos los isómeros., eu: Isomero guztiak.}
  pah:
    es: "Se suman cuatro: el indeno(1,2,3-cd)pireno, el benzo(a)pireno, el benzo(b)fluoranteno y el benzo(k)fluoranteno."
    eu: Bentzo(a)pirenoaren, bentzo(b)fluorantenoaren, bentzo(k)fluorantenoaren eta indeno(1,2,3-cd)pirenoaren batura.
  spanish:
    es: Lo añade el Real Decreto 508/2007. Se notifica, pero no tiene umbral.
    eu: 508/2007 Errege Dekretuak gehitu du. Jakinarazi behar da, baina ez du muga-baliorik.
corrections:
  dce:
    status: confirmed
    printed: Dicloroetano (DCE)
    text: {es: "El número 34 es el 1,2-dicloroetano.", eu: "34. zenbakia 1,2-dikloroetanoa da."}
  hcb:
    status: confirmed
    printed: Hidroclorobenceno (HCB)
    text: {es: El número 42 es el hexaclorobenceno., eu: 42. zenbakia hexaklorobentzenoa da.}
  stray-letters:
    status: confirmed
    printed: Meta Metano; Aldrinaa; Cloro Cloro; Flúor Flúor; Hexa Hexabromobifenilo
    text:
      es: A los nombres de los números 1, 26, 80, 84 y 90 les sobran letras en la guía. El umbral no cambia.
      eu: Gidan, 1, 26, 80, 84 eta 90 zenbakien izenek soberako letrak dituzte. Muga-balioa ez da aldatzen.
  toc:
    status: confirmed
    printed: {es: La tabla no lo incluye, eu: Taulak ez du jasotzen}
    text:
      es: El Real Decreto 508/2007 pide también el carbono orgánico total emitido al aire, sin umbral.
      eu: 508/2007 Errege Dekretuak airera isuritako guztizko karbono organikoa ere eskatzen du, muga-baliorik gabe.
