title: {es: Contaminantes EPER y sus umbrales al aire y al agua, eu: EPEReko poluitzaileak eta haien aireko eta uretako muga-balioak}
source: {guide: pulp-paper, section: "1.2"}
also_in: [{guide: non-ferrous, section: "1.2"}]
heading: {es: Contaminante, eu: Poluitzailea}
unit: kg/year
columns:
  air: {label: {es: Aire, eu: Airea}}
  water: {label: {es: Agua, eu: Ura}}
rows:
  - group: {es: Temas ambientales, eu: Ingurumen-gaiak}
  - {id: CH4, cells: {air: 100000}}
  - {id: CO, cells: {air: 500000}}
  - {id: CO2, cells: {air: 100000000}}
  - {id: HFC, cells: {air: 100}, notes: [hfc]}
  - {id: N2O, cells: {air: 10000}}
  - {id: NH3, cells: {air: 10000}}
  - {id: NMVOC, cells: {air: 100000}}
  - {id: NOx, cells: {air: 100000}}
  - {id: PFC, cells: {air: 100}, notes: [pfc]}
  - {id: SF6, cells: {air: 50}}
  - {id: SOx, cells: {air: 150000}}
  - {id: nitrogen, label: {es: Nitrógeno total (como N), eu: Guztizko nitrogenoa (N gisa)}, cells: {water: 50000}}
  - {id: phosphorus, label: {es: Fósforo total (como P), eu: Guztizko fosforoa (P gisa)}, cells: {water: 5000}}
  - group: {es: "Metales y sus compuestos, como masa del elemento", eu: "Metalak eta haien konposatuak, elementuaren masa gisa"}
  - {id: As, cells: {air: 20, water: 5}}
  - {id: Cd, cells: {air: 10, water: 5}}
  - {id: Cr, cells: {air: 100, water: 50}}
  - {id: Cu, cells: {air: 100, water: 50}}
  - {id: Hg, cells: {air: 10, water: 1}}
  - {id: Ni, cells: {air: 50, water: 20}}
  - {id: Pb, cells: {air: 200, water: 20}}
  - {id: Zn, cells: {air: 200, water: 100}, notes: [zinc]}
  - group: {es: Sustancias organocloradas, eu: Substantzia organokloratuak}
  - {id: DCE, cells: {air: 1000, water: 10}}
  - {id: DCM, cells: {air: 1000, water: 10}}
  - {id: chloroalkanes, label: {es: Cloroalcanos (C10-13), eu: Kloroalkanoak (C10-13)}, cells: {water: 1}}
  - {id: HCB, cells: {air: 10, water: 1}}
  - {id: hcbd, label: {es: Hexaclorobutadieno (HCBD), eu: Hexaklorobutadienoa (HCBD)}, cells: {water: 1}}
  - {id: HCH, cells: {air: 10, water: 1}}
  - {id: aox, label: {es: Compuestos organohalogenados (como AOX), eu: Konposatu organohalogenatuak (AOX gisa)}, cells: {water: 1000}}
  - {id: PCDD-F, cells: {air: 0.001}, notes: [teq]}
  - {id: PCP, cells: {air: 10}}
  - {id: PER, cells: {air: 2000}}
  - {id: TCM, cells: {air: 100}}
  - {id: TCB, cells: {air: 10}}
  - {id: TCE, cells: {air: 100}}
  - {id: TRI, cells: {air: 2000}}
  - {id: trichloromethane, cells: {air: 500}}
  - group: {es: Otros compuestos orgánicos, eu: Beste konposatu organiko batzuk}
  - {id: benzene, cells: {air: 1000}}
  - {id: btex, label: {es: "Benceno, tolueno, etilbenceno y xilenos (como BTEX)", eu: "Bentzenoa, toluenoa, etilbentzenoa eta xilenoak (BTEX gisa)"}, cells: {water: 200}}
  - {id: brominated-diphenyl-ether, label: {es: Difeniléter bromado, eu: Difenileter bromatua}, cells: {water: 1}}
  - {id: organotin, label: {es: Compuestos organoestánnicos (como Sn total), eu: Eztainudun konposatu organikoak (guztizko Sn gisa)}, cells: {water: 50}}
  - {id: PAH-EPER, cells: {air: 50, water: 5}, notes: [borneff]}
  - {id: phenols, label: {es: Fenoles (como C total), eu: Fenolak (guztizko C gisa)}, cells: {water: 20}}
  - {id: TOC, cells: {water: 50000}, notes: [toc]}
  - group: {es: Otros compuestos, eu: Beste konposatu batzuk}
  - {id: chlorides, label: {es: Cloruros (como Cl total), eu: Kloruroak (guztizko Cl gisa)}, cells: {water: 2000000}}
  - {id: HCl, cells: {air: 10000}}
  - {id: cyanides, label: {es: Cianuros (como CN total), eu: Zianuroak (guztizko CN gisa)}, cells: {water: 50}}
  - {id: fluorides, label: {es: Fluoruros (como F total), eu: Fluoruroak (guztizko F gisa)}, cells: {water: 2000}}
  - {id: HF, cells: {air: 5000}}
  - {id: HCN, cells: {air: 200}}
  - {id: PM10, cells: {air: 50000}}
notes:
  hfc:
    es: Se suman los HFC 23, 32, 41, 4310mee, 125, 134, 134a, 152a, 143, 143a, 227ea, 236fa y 245ca.
    eu: "HFC hauek batzen dira: 23, 32, 41, 4310mee, 125, 134, 134a, 152a, 143, 143a, 227ea, 236fa eta 245ca."
  pfc:
    es: Se suman CF₄, C₂F₆, C₃F₈, C₄F₁₀, c-C₄F₈, C₅F₁₂ y C₆F₁₄.
    eu: "Hauek batzen dira: CF₄, C₂F₆, C₃F₈, C₄F₁₀, c-C₄F₈, C₅F₁₂ eta C₆F₁₄."
  teq:
    es: En equivalentes tóxicos (TEQ), que ponderan 17 isómeros frente al más tóxico, el 2,3,7,8-CDD.
    eu: Baliokide toxikotan (TEQ). 17 isomero haztatzen dira toxikoenarekiko, hau da, 2,3,7,8-CDD isomeroarekiko.
  borneff:
    es: "Los seis de Borneff: fluoranteno, benzo(b)fluoranteno y benzo(k)fluoranteno; benzo(a)pireno e indeno(1,2,3-cd)pireno; y benzo(ghi)perileno."
    eu: "Borneff-en seiak: fluorantenoa, bentzo(b)fluorantenoa eta bentzo(k)fluorantenoa; bentzo(a)pirenoa eta indeno(1,2,3-cd)pirenoa; eta bentzo(ghi)perilenoa."
  toc: {es: "Como carbono total, o como un tercio de la DQO.", eu: "Guztizko karbono gisa, edo OEKaren heren gisa."}
corrections:
  zinc:
    status: confirmed
    printed: {es: Zn y sus compuestos (en Cobre elemental), eu: Zn eta konposatuak (Kobre elemental gisa)}
    text: {es: "El zinc se expresa como zinc, no como cobre.", eu: "Zinka zink gisa adierazten da, ez kobre gisa."}
