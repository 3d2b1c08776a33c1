# Every pollutant that a table or a facility file may name, in the order that results list them.
# The symbol is the id unless one is given; `symbol: name` stands for a substance known by its name alone.
pollutants:
  CH4: {name: {es: Metano, eu: Metanoa}, symbol: CH₄}
  CO: {name: {es: Monóxido de carbono, eu: Karbono monoxidoa}}
  CO2: {name: {es: Dióxido de carbono, eu: Karbono dioxidoa}, symbol: CO₂}
  HFC: {name: {es: Hidrofluorocarburos, eu: Hidrofluorokarburoak}}
  N2O: {name: {es: Óxido nitroso, eu: Oxido nitrosoa}, symbol: N₂O}
  NH3: {name: {es: Amoniaco, eu: Amoniakoa}, symbol: NH₃}
  NMVOC: {name: {es: Compuestos orgánicos volátiles no metánicos, eu: Metanoa ez diren konposatu organiko lurrunkorrak}, symbol: {es: COVNM, eu: NMVOC}, synonyms: [COVNM, COVDM, NMVOC, COV, VOC, KOL]}
  NOx: {name: {es: Óxidos de nitrógeno como NO₂, eu: Nitrogeno oxidoak NO₂ gisa}, synonyms: [NO2]}
  PFC: {name: {es: Perfluorocarburos, eu: Perfluorokarburoak}}
  SF6: {name: {es: Hexafluoruro de azufre, eu: Sufre hexafluoruroa}, symbol: SF₆}
  SOx: {name: {es: Óxidos de azufre como SO₂, eu: Sufre oxidoak SO₂ gisa}, synonyms: [SO2]}
  TSP: {name: {es: Partículas totales en suspensión, eu: Esekitako partikula guztiak}, symbol: PST, synonyms: [PST, TSP]}
  PM10: {name: {es: Partículas de hasta 10 µm, eu: 10 µm arteko partikulak}}
  PM2.5: {name: {es: "Partículas de hasta 2,5 µm", eu: "2,5 µm arteko partikulak"}, symbol: "PM2,5"}
  As: {name: {es: Arsénico, eu: Artsenikoa}, metal: true}
  Cd: {name: {es: Cadmio, eu: Kadmioa}, metal: true}
  Cr: {name: {es: Cromo, eu: Kromoa}, metal: true}
  Cu: {name: {es: Cobre, eu: Kobrea}, metal: true}
  Hg: {name: {es: Mercurio, eu: Merkurioa}, metal: true}
  Ni: {name: {es: Níquel, eu: Nikela}, metal: true}
  Pb: {name: {es: Plomo, eu: Beruna}, metal: true}
  Zn: {name: {es: Zinc, eu: Zinka}, metal: true}
  Tl: {name: {es: Talio, eu: Talioa}, metal: true}
  Sb: {name: {es: Antimonio, eu: Antimonioa}, metal: true}
  Co: {name: {es: Cobalto, eu: Kobaltoa}, metal: true}
  Mn: {name: {es: Manganeso, eu: Manganesoa}, metal: true}
  V: {name: {es: Vanadio, eu: Banadioa}, metal: true}
  HCl: {name: {es: Cloro y compuestos inorgánicos, eu: Kloroa eta konposatu ez-organikoak}}
  HF: {name: {es: Flúor y compuestos inorgánicos, eu: Fluorra eta konposatu ez-organikoak}}
  HCN: {name: {es: Cianuro de hidrógeno, eu: Hidrogeno zianuroa}}
  PCDD-F: {name: {es: Dioxinas y furanos, eu: Dioxinak eta furanoak}, symbol: PCDD/F, synonyms: [PCDD, PCDF]}
  PAH: {name: {es: "Hidrocarburos aromáticos policíclicos: los 4 de E-PRTR", eu: "Hidrokarburo aromatiko poliziklikoak: E-PRTRko 4ak"}, symbol: HAP-4, synonyms: [HAP, PAH]}
  PAH-EPER: {name: {es: "Hidrocarburos aromáticos policíclicos: los 6 de EPER", eu: "Hidrokarburo aromatiko poliziklikoak: EPEReko 6ak"}, symbol: HAP-6, synonyms: [HAP, PAH, Borneff]}
  TOC: {name: {es: Carbono orgánico total, eu: Guztizko karbono organikoa}, symbol: {es: COT, eu: TOC}}
  HCFC: {name: {es: Hidroclorofluorocarburos, eu: Hidroklorofluorokarburoak}}
  CFC: {name: {es: Clorofluorocarburos, eu: Klorofluorokarburoak}}
  halons: {name: {es: Halones, eu: Haloiak}, symbol: name}
  aldrin: {name: {es: Aldrina, eu: Aldrina}, symbol: name}
  chlordane: {name: {es: Clordano, eu: Klordanoa}, symbol: name}
  chlordecone: {name: {es: Clordecona, eu: Klordekona}, symbol: name}
  DDT: {name: {es: DDT, eu: DDT}, symbol: name}
  DCE: {name: {es: "1,2-dicloroetano", eu: "1,2-dikloroetanoa"}}
  DCM: {name: {es: Diclorometano, eu: Diklorometanoa}}
  dieldrin: {name: {es: Dieldrina, eu: Dieldrina}, symbol: name}
  endrin: {name: {es: Endrina, eu: Endrina}, symbol: name}
  heptachlor: {name: {es: Heptacloro, eu: Heptakloroa}, symbol: name}
  HCB: {name: {es: Hexaclorobenceno, eu: Hexaklorobentzenoa}}
  HCH: {name: {es: "1,2,3,4,5,6-hexaclorociclohexano", eu: "1,2,3,4,5,6-hexakloroziklohexanoa"}}
  lindane: {name: {es: Lindano, eu: Lindanoa}, symbol: name}
  mirex: {name: {es: Mirex, eu: Mirexa}, symbol: name}
  pentachlorobenzene: {name: {es: Pentaclorobenceno, eu: Pentaklorobentzenoa}, symbol: name}
  PCP: {name: {es: Pentaclorofenol, eu: Pentaklorofenola}}
  PCB: {name: {es: Policlorobifenilos, eu: Poliklorobifeniloak}}
  PER: {name: {es: Tetracloroetileno, eu: Tetrakloroetilenoa}, synonyms: [percloroetileno, perkloroetilenoa]}
  TCM: {name: {es: Tetraclorometano, eu: Tetraklorometanoa}}
  TCB: {name: {es: Triclorobencenos, eu: Triklorobentzenoak}}
  TCE: {name: {es: "1,1,1-tricloroetano", eu: "1,1,1-trikloroetanoa"}}
  tetrachloroethane: {name: {es: "1,1,2,2-tetracloroetano", eu: "1,1,2,2-tetrakloroetanoa"}, symbol: name}
  TRI: {name: {es: Tricloroetileno, eu: Trikloroetilenoa}}
  trichloromethane: {name: {es: Triclorometano, eu: Triklorometanoa}, symbol: name}
  toxaphene: {name: {es: Toxafeno, eu: Toxafenoa}, symbol: name}
  vinyl-chloride: {name: {es: Cloruro de vinilo, eu: Binil kloruroa}, symbol: name}
  anthracene: {name: {es: Antraceno, eu: Antrazenoa}, symbol: name}
  benzene: {name: {es: Benceno, eu: Bentzenoa}, symbol: name}
  ethylene-oxide: {name: {es: Óxido de etileno, eu: Etileno oxidoa}, symbol: name}
  naphthalene: {name: {es: Naftaleno, eu: Naftalenoa}, symbol: name}
  DEHP: {name: {es: Ftalato de bis(2-etilhexilo), eu: Bis(2-etilhexil) ftalatoa}}
  asbestos: {name: {es: Amianto, eu: Amiantoa}, symbol: name}
  hexabromobiphenyl: {name: {es: Hexabromobifenilo, eu: Hexabromobifeniloa}, symbol: name}
