# Every pollutant that a table or a facility file may name, in the order that results list them.
# The symbol is the id unless one is given; `symbol: name` stands for a substance known by its name alone.
# `synonyms` are other names to look it up by. Most are from annex III of the non-IPPC guide, spelled as printed;
# non-ippc/other-names.yaml has their formulas, and says which are doubtful.
# `part_of` names the pollutant that includes it: an organic compound is in NMVOC when it is volatile at room
# temperature, except the fluorinated gases and halons, which no guide puts there.
# `carried_by` marks a content of the dust; mercury has none, as much of it leaves as vapour.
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
  TSP: {name: {es: Partículas totales en suspensión, eu: Esekitako guztizko partikulak}, symbol: PST, synonyms: [PST, TSP]}
  PM10: {name: {es: Partículas de hasta 10 µm, eu: 10 µm arteko partikulak}, part_of: TSP, fraction: true}
  PM2.5: {name: {es: "Partículas de hasta 2,5 µm", eu: "2,5 µm arteko partikulak"}, symbol: "PM2,5", part_of: PM10, fraction: true}
  As: {name: {es: Arsénico, eu: Artsenikoa}, metal: true, carried_by: TSP}
  Cd: {name: {es: Cadmio, eu: Kadmioa}, metal: true, carried_by: TSP}
  Cr: {name: {es: Cromo, eu: Kromoa}, metal: true, carried_by: TSP}
  Cu: {name: {es: Cobre, eu: Kobrea}, metal: true, carried_by: TSP}
  Hg: {name: {es: Mercurio, eu: Merkurioa}, metal: true}
  Ni: {name: {es: Níquel, eu: Nikela}, metal: true, carried_by: TSP}
  Pb: {name: {es: Plomo, eu: Beruna}, metal: true, carried_by: TSP}
  Zn: {name: {es: Zinc, eu: Zinka}, metal: true, carried_by: TSP}
  Tl: {name: {es: Talio, eu: Talioa}, metal: true, carried_by: TSP}
  Sb: {name: {es: Antimonio, eu: Antimonioa}, metal: true, carried_by: TSP}
  Co: {name: {es: Cobalto, eu: Kobaltoa}, metal: true, carried_by: TSP}
  Mn: {name: {es: Manganeso, eu: Manganesoa}, metal: true, carried_by: TSP}
  V: {name: {es: Vanadio, eu: Banadioa}, metal: true, carried_by: TSP}
  HCl: {name: {es: Cloro y compuestos inorgánicos, eu: Kloroa eta konposatu inorganikoak}}
  HF: {name: {es: Flúor y compuestos inorgánicos, eu: Fluorra eta konposatu inorganikoak}}
  HCN: {name: {es: Cianuro de hidrógeno, eu: Hidrogeno zianuroa}}
  PCDD-F: {name: {es: Dioxinas y furanos, eu: Dioxinak eta furanoak}, symbol: PCDD/F, synonyms: [PCDD, PCDF]}
  PAH: {name: {es: "Hidrocarburos aromáticos policíclicos: los 4 de E-PRTR", eu: "Hidrokarburo aromatiko poliziklikoak: E-PRTRko 4ak"}, symbol: HAP-4, synonyms: [HAP, PAH]}
  PAH-EPER: {name: {es: "Hidrocarburos aromáticos policíclicos: los 6 de EPER", eu: "Hidrokarburo aromatiko poliziklikoak: EPEReko 6ak"}, symbol: HAP-6, synonyms: [HAP, PAH, Borneff]}
  TOC: {name: {es: Carbono orgánico total, eu: Guztizko karbono organikoa}, symbol: {es: COT, eu: TOC}}
  HCFC:
    name: {es: Hidroclorofluorocarburos, eu: Hidroklorofluorokarburoak}
    synonyms: [
      Difluoromonoclorometano, HCFC-22, R22, halocarbonR22, Freón 22,
    ]
  CFC:
    name: {es: Clorofluorocarburos, eu: Klorofluorokarburoak}
    synonyms: [
      dichloro-difluoro-methane, dichlorodifluoromethane, "methane, dichlorodifluoro-", freon 12, Algofrene Type 2,
      Arcton 12, Arcton 6, Carbon dichloride difluoride, CF 12, CF 12 (halocarbon), CFC 12, Chladone 12,
      Chlorofluorocarbon 12, Dichlorodifluoromethane (CCl2F2), Difluorodichloromethane, Dymel 12, Electro-CF 12, F 12,
      F 12 (halocarbon), FC 12, FCC 12, FKW 12, Forane 12, Frigen 12, Frigen R12, Fron 12, Genetron 12, HC 12,
      Isceon 122, Isotron 12, Khladon 12, Ledon 12, R 12, R 12 (refrigerant), Refrigerant R 12, SDD 100, CFC-12,
      Dichlordifluormethan, Kältemittel R 12, freon F-12, R-12, Dichlordifluormethan (Freon 12),
    ]
  halons:
    name: {es: Halones, eu: Haloiak}
    symbol: name
    synonyms: [
      "Methane, dichlorodifluoro-", Algofrene Type 2, Arcton 12, Arcton 6, Chlorofluoromethane (CCl2F2),
      Difluorodichloromethane, Electro-CF 12, F 12, Freon 12, Frigen 12, FC 12, Genetron 12, Isceon 122, Isotron 12,
      Ledon 12, R 12, "R 12, Refrigerant", Refrigerant 12, CF2Cl2, Fluorocarbon 12, Halon, Propellant 12,
      Dwuchlorodwufuorometan, Eskimon 12, Freon F-12, Kaiser chemicals 12, Rcra waste number U075, Ucon 12,
      Ucon 12/halocarbon 12, UN 1028, CCl2F2, Halon 122, CFC-12, Halocarbon 12, Isotron 2, Propellent 12,
      Refrigerant R12, Sterethox,
    ]
  aldrin:
    name: {es: Aldrina, eu: Aldrina}
    symbol: name
    synonyms: [
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-Hexahydro-1,4-endo-5,8-dimethanonaphthalene", Kortofin, Aldrin-R,
      "1,4:5,8-Dimethanonaphthalene, 1,2,3,4,10,10-hexachloro-1,4,4a,5,8,8a-hexahydro-, endo,exo-", Aldocit,
      Compound 118, "ENT 15,949", HHDN, Octalene, Seedrin, SD 2794, Tatuzinho, Tipula,
      "(1R,4S,4aS,5S,8R,8aR)-1,2,3,4,10,10-hexachloro-1,4,4a,5,8,8a-hexahydro-1,4:5,8-dimethanonaphthalene", Aldrex,
      Aldrite, Aldrosol, Drinox, "Hexachlorohexahydro-endo,exo-dimethanonaphthalene", NCI-C00044,
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-hexahydro-endo-exo-1,4:5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-hexahydro-endo-1,4-exo-5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-hexahydro-exo-1,4-endo-5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-hexahydro-1,4-endo,exo-5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-1,4,4a,5,8,8a-hexahydro-1,4,5,8-dimethanonaphthalene", Aldrex 40, Aldrin Dust, Aldron,
      Algran, HHPN, Murald, OMS-194, Aldrine,
    ]
  chlordane:
    name: {es: Clordano, eu: Klordanoa}
    symbol: name
    synonyms: [
      Chlordane, "4,7-Methanoindan, 1,2,4,5,6,7,8,8-octachloro-3a,4,7,7a-tetrahydro-", Belt, Chlor Kil, Chlordan,
      Chlorindan, Corodane, Cortilan-neu, CD 68, Dichlorochlordene, Dowchlor, ENT-9932, HCS 3260, Kypchlor, M 140,
      Octa-Klor, Octachlor, "Octachloro-4,7-methanotetrahydroindane", Oktaterr, Ortho-Klor, Synklor, Tat Chlor 4,
      Toxiclor, Velsicol 1068, "1,2,4,5,6,7,8,8-octachloro-3a,4,7,7a-tetrahydro-4,7-methanoindan", Chlor kill,
      Chlorodane, Clordan, "ENT-25,552-x", "ENT-9,932", M 410, Niran, NCI-C00099, "Octachloro-4,7-methanohydroindane",
      Octachlorodihydrodicyclopentadiene, Shell sd-5532, SD 5532, Topiclör,
      "1,2,4,5,6,7,10,10-Octachloro-4,7,8,9-tetrahydro-4,7-methyleneindane",
      "1,2,4,5,6,7,8,8-Octachloro-3a,4,7,7a-tetrahydro-4,7-endo-methano-indaan",
      "1,2,4,5,6,7,8,8-Octachloro-3a,4,7,7a-tetrahydro-4,7-endo-methano-indan",
      "1,2,4,5,6,7,8,8-Octachloro-2,3,3a,4,7,7a-hexahydro-4,7-methanoindan",
      "1,2,4,5,6,7,8,8-Octachloro-2,3,3a,4,7,7a-hexahydro-4,7-methanoindene",
      "1,2,4,5,6,7,8,8-Octachloro-3a,4,7,7a-hexahydro-4,7-methylene indane",
      "1,2,4,5,6,7,8,8-Octachloro-3a,4,7,7a-tetrahydro-4,7-methanoindane",
      "1,2,4,5,6,7,8,8-Octachloro-4,7-methano-3a,4,7,7a-tetrahydroindane",
      "1,2,4,5,6,7,8,8-Ottochloro-3a,4,7,7a-tetraido-4,7-endo-metano-indano", Asponchlorane, Chlortox, Clordano,
      Kilex lindane, Latka 1068, NA 2762, OMS 1437, Rcra waste number U036, Starchlor, Unexan-koeder, Termi-ded,
      Topichlor 20, Topiclör 20, Steraskin, "1068 Steral", Intox, Syndane,
    ]
  chlordecone:
    name: {es: Clordecona, eu: Klordekona}
    symbol: name
    synonyms: [
      "1,3,4-Metheno-2H-cyclobuta[cd]pentalen-2-one, 1,1a,3,3a,4,5,5a,5b,6-decachlorooctahydro-", Chlordecone,
      Clordecone, Compound 1189, Decachloroketone, "Decachlorooctahydro-1,3,4-metheno-2H-cyclobuta[cd]pentalin-2-one",
      "Decachloropentacyclo[5.2.1.0(sup2,6).0(sup3,9).0(sup5,8)]decan-4-one", ENT-16391, GC 1189, Merex,
      "decachloropentacyclo (5.2.1.0(2,6).0(3,9).0(5,8)) decan-4-one", Chlorodecone, Ciba 8514,
      "Kepone-2-one, decachlorooctahydro-", NCI-C00191,
      "1,2,3,5,6,7,8,9,10,10-Decachloro(5.2.1.02,6.03,9.05,8)decan-4-one",
      "1,3,4-Metheno-2H-cyclobuta(cd)pentalen-2-one, 1,1a,3,3a,4,5,5a,5b,6-decachlorooctahydro-",
      "Decachloro-1,3,4-metheno-2H-cyclobuta(cd)pentalen-2-one",
      "Decachlorooctahydro-1,3,4-metheno-2H-cyclobuta(cd)pentalen-2-one",
      "1,1a,3,3a,4,5,5a,5b,6-Decachlorooctahydro-1,3,4-metheno-2H-cyclobuta(cd)pentalen-2-one",
      "Decachloropentacyclo(5.3.0.02,6.04,10.05,9)decan-3-one", Decachlorotetracyclodecanone, "ENT 16,391",
      General chemicals 1189, Rcra waste number U142, "Decachloropentacyclo[5.2.1.0(2,6).0(3,9).0(5,8)]decan-4-one",
      hlordecone,
    ]
  DDT:
    name: {es: DDT, eu: DDT}
    symbol: name
    synonyms: [
      "p,p'-DDT", Chlorophenothane, "p,p'-Dichlorodiphenyltrichloroethane", Aavero-extra, Agritan, Arkotine, Azotox,
      Azotox M-33, Bosan supra, Bovidermol, Chlorphenothan, Chlorphenotoxum, Citox, Clofenotan, Clofenotane, Deoval,
      Detox, Detoxan, Dibovin, Dicophane, Dodat, Dykol, DDT, Estonate,
      "Ethane, 1,1,1-Trichloro-2,2-bis(p-chlorophenyl)-", "Ethane, 1,1,1-trichloro-2,2-bis(4-chlorophenyl)-", ENT-1506,
      Gesafid, Gesarol, Ivoran, Mutoxan, Neocid, "Neocidol, Solid", Parachlorocidum, Pentachlorin, Penticidum, PEB1,
      "Trichlorobis(4'-Chlorophenyl)ethane", Zerdane, "1,1-Bis(p-chlorophenyl)-2,2,2-trichloroethane",
      "1,1,1-Trichloro-2,2-bis(p-chlorophenyl)ethane", "1,1,1-Trichloro-2,2-bis(4,4'-dichlorodiphenyl)ethane",
      "2,2-Bis(p-chlorophenyl)-1,1,1-trichloroethane", "4,4'-Dichlorodiphenyltrichloroethane", "4,4'-DDT",
      "1,1-Bis(4-chlorophenyl)-2,2,2-trichloroethane", "1,1,1-trichloro-2,2-bis(4-chlorophenyl)ethane", Anofex,
      Chlorphenotane, Dichlorodiphenyltrichloroethane, Didigam, Didimac, Genitox, Guesarol, Gyron, Ixodex, Kopsol,
      Neocidol, NCI-C00464, Pentech, Ppzeidan, Rukseam, Santobane, Tafidex, Trichlorobis(4-chlorophenyl)ethane,
      Zeidane, "1,1,1-Trichloro-2,2-bis(4-chlorophenyl)-ethane", "1,1,1-Trichloro-2,2-bis(4-chlorophenyl)-aethan",
      "1,1,1-Trichloro-2,2-bis(p-chlorophenyl)ethane chlorophenothane", "1,1,1-Trichloro-2,2-di(4-chlorophenyl)ethane",
      "1,1,1-Trichloro-2,2-bis(4-chlorophenyl)-etano", Chlorophenothan, Chlorophenotoxum, Dedelo, Dibovan,
      Diphenyltrichloroethane, "ENT 1,506", Gesapon, Gesarex, Guesapon, Havero-extra, Hildit, Micro ddt 75, Mutoxin,
      NA 2761, OMS 16, R50, Rca waste number U061, Tech ddt, Penticide, Zithiol, "p,p-DDT",
      "2,2,2-Trichloro-1,1-bis(4-chlorophenyl)ethane", "p,p'-Dichlorodiphenyltrichloromethylmethane",
      "1,1-Dichloro-2-(o-chlorophenyl)-2-(p-chlorophenyl)ethane", "1,1-Dichloro-2,2-bis(2,4'-dichlorophenyl)ethane",
      "1,1'-(2,2,2,-Trichloroethylidene)bis[4-chlorobenzene]",
      "2-(o-chlorophenyl)-2-(p-chlorophenyl)-1,1-dichloroethane", De De Tane, Dicophaner, Dnsbp,
      "Ethane, 1,1-dichloro-2-(o-chlorophenyl)-2-(p-chlorophenyl)-",
      "Ethane, 2-(o-chlorophenyl)-2-(p-chlorophenyl)-1,1-dichloro-", Geusapon,
      "1-Chloro-4-[2,2,2-trichloro-1-(4-chlorophenyl)ethyl]benzene", "DDT(p,p')",
    ]
  DCE: {name: {es: "1,2-dicloroetano", eu: "1,2-dikloroetanoa"}, part_of: NMVOC}
  DCM: {name: {es: Diclorometano, eu: Diklorometanoa}, part_of: NMVOC}
  dieldrin:
    name: {es: Dieldrina, eu: Dieldrina}
    symbol: name
    synonyms: [
      Dieldrin,
      "1,4:5,8-Dimethanonaphthalene, 1,2,3,4,10,10-hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-, endo,exo-",
      exo-Dieldrin, Aldrin epoxide, Alvit 55, Dieldrex, Dielmoth, Dildrin, Dorytox, ENT-16225, HEOD, Illoxol,
      Insectlack, Kombi-Albertan, Moth Snub D, Octalox, Red Shield, SD 3417, Termitox,
      "(1R,4S,4aS,5R,6R,7S,8S,8aR)-1,2,3,4,10,10-hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-1,4:5,8-dimethanonaphthalene",
      Alvit, Compd. 497, Compound 497, Dieldrite, "ENT 16,225",
      "Hexachloroepoxyoctahydro-endo,exo-dimethanonaphthalene", NCI-C00124, Panoram D-31, Quintox, Shelltox,
      "1,2,3,4,10,10-Hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-endo,exo-1,4:5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-1,4-endo,exo-5,8-dimethanonaphthalene",
      "Mixture containing 85 percent of 1,2,3,4,10,10-hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-1,4-exo-5,8-endo-dimethanonaphthalene",
      "Termitoxrm [BDH]", Murdiel, Dieldrine,
    ]
  endrin:
    name: {es: Endrina, eu: Endrina}
    symbol: name
    synonyms: [
      "1,4:5,8-Dimethanonaphthalene, 1,2,3,4,10,10-hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-, endo,endo-",
      Cmpd. 269, Endrex, Endricol, Experimental Insecticide 269, EN 57, Mendrin, Oktanex, SD 3419,
      "1,2,3,4,10,10-Hexachloro-6,7-Epoxy-1,4,4a,5,6,7,8,8a-octahydro-exo-1,4-exo-5,8-dimethanonaphthalene",
      Compd. 269, Compound 269, Endrin isomer, "ENT 17,251", "Hexachloroepoxyoctahydro-endo,endo-dimethanonaphthalene",
      Hexadrin, NCI-C00157,
      "1,2,3,4,10,10-Hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-endo-1,4-endo-5,8-dimethanonaphthalene",
      "1,2,3,4,10,10-Hexachloro-6,7-epoxy-1,4,4a,5,6,7,8,8a-octahydro-1,4-endo,endo-5,8-dimethanonaphthalene",
      Endrin mixture, "3,4,5,6,9,9-Hexachloro-1a,2,2a,3,6,6a,7,7a-octahydro-2,7:3,6-dimethanonaphth(2,3-b)oxirene",
      Latka 269, NA 2761, Nendrin, OMS 197, Rcra waste number P051, SD 3419 Illoxol, Endrine,
    ]
  heptachlor:
    name: {es: Heptacloro, eu: Heptakloroa}
    symbol: name
    synonyms: [
      "4,7-Methano-1H-indene, 1,4,5,6,7,8,8-heptachloro-3a,4,7,7a-tetrahydro-",
      "4,7-Methanoindene, 1,4,5,6,7,8,8-heptachloro-3a,4,7,7a-tetrahydro-", Aahepta, Agroceres, E 3314, "ENT 15,152",
      GPh, Hepta, Heptachlorane, Rhodiachlor, Velsicol 104, "3-Chlorochlordene",
      "1,4,5,6,7,8,8-heptachloro-3a,4,7,7a-tetrahydro-4,7-methanoindene",
      "Dicyclopentadiene, 3,4,5,6,7,8,8a-heptachloro-", Drinox, Eptacloro, H-34, Heptachlor,
      "Heptachlorotetrahydro-4,7-methanoindene", Heptagran, Heptamul, NCI-C00180, Technical heptachlor,
      Velsicol heptachlor, "1(3a),4,5,6,7,8,8-Heptachloro-3a(1),4,7,7a-tetrahydro-4,7-methanoindene",
      "1,4,5,6,7,10,10-Heptachloro-4,7,8,9-tetrahydro-4,7-endo-methyleneindene",
      "1,4,5,6,7,10,10-Heptachloro-4,7,8,9-tetrahydro-4,7-methyleneindene",
      "1,4,5,6,7,8,8-Eptacloro-3a,4,7,7a-tetraido-4,7-endo-metano-indene",
      "1,4,5,6,7,8,8-Heptachloro-3a,4,7,7a-tetrahydro-4,7-endo-methano-indeen",
      "1,4,5,6,7,8,8-Heptachlor-3a,4,7,7a-tetrahydro-4,7-endo-methano-inden",
      "1,4,5,6,7,8,8-Heptachloro-3a,4,7,7a-tetrahydro-4,7-methylene indene",
      "1,4,5,6,7,8,8-Heptachloro-3a,4,7,7a-tetrahydro-4,7-endo-methanoindene",
      "3,4,5,6,7,8,8-Heptachlorodicyclopentadiene",
      "3a,4,5,6,7,8,8-Heptachloro-3a,4,7,7a-tetrahydro-4,7-methanoindene", Drinox H-34, H-60,
      "3,4,5,6,7,8,8a-Heptachlorodicyclopentadiene",
      "1,4,5,6,7,8,8a-Heptachloro-3a,4,7,7a-tetrahydro-4,7-methanoindane", Heptox, Latka 104, Rcra waste number P059,
      Heptachlore,
    ]
  HCB: {name: {es: Hexaclorobenceno, eu: Hexaklorobentzenoa}}
  HCH: {name: {es: "1,2,3,4,5,6-hexaclorociclohexano", eu: "1,2,3,4,5,6-hexakloroziklohexanoa"}}
  lindane:
    name: {es: Lindano, eu: Lindanoa}
    part_of: HCH  # One of its isomers.
    symbol: name
    synonyms: [
      Aalindan, Aficide, Agrocide, Agrocide III, Agrocide WP, Ameisenmittel merck, Ameisentod, Aparasin, Aphantiria,
      Aplidal, Arbitex, Ben-Hex, Bentox 10, Benzene hexachloride, Bexol, BBH, BHC, Celanex, Chloresene, Codechine,
      Detmol-Extrakt, Devoran, Dol Granule, Drilltox-Spezial Aglukon, DBH, Entomoxan, "ENT 7,796", Gamacid, Gammalin,
      Gammalin 20, Gammater, Gammexane, Gexane, Heclotox, Hexa, Hexachloran, Hexachlorane, Hexachlorocyclohexane,
      Hexatox, Hexaverm, Hexicide, Hexyclan, Hortex, HCCH, HCH, HGI, Isotox, Jacutin, Kokotine, Kwell, Lendine, Lentox,
      Lidenal, Lindatox, Lindex, Lindosep, Lintox, Linvur, Lorexane, Milbol 49, Mszycol, Neo-Scabucidol, Nexen FB,
      Nexit, Nexit-Stark, Nexol-E, Nicochloran, Omnitox, Ovadziak, Owadziak, Pedraczak, Pflanzol, Quellada,
      Spritz-Rapidin, Spruehpflanzol, Streunex, Tri-6, TAP 85, "1,2,3,4,5,6-Hexachlorocyclohexane", "666",
      lindane (g-BHC), "g-1,2,3,4,5,6-Hexachlorocyclohexane", Scabene, "Cyclohexane, 1,2,3,4,5,6-hexachloro-",
      Atlas steward, Esoderm, Fumite lindane, Gamene, Gamma-BHC dust, Gamma-Col, Gamma-HCH dust, Gammasan, Lindafor,
      Murfume grain store smoke, New kotol, Scabene lotion, Viton,
    ]
  mirex:
    name: {es: Mirex, eu: Mirexa}
    symbol: name
    synonyms: [
      "Dodecachlorooctahydro-1,3,4-metheno-2H-cyclobuta[cd]pentalene",
      "1,3,4-Metheno-1H-cyclobuta[cd]pentalene, 1,1a,2,2,3,3a,4,5,5a,5b,6-dodecachlorooctahydro-", CG-1283,
      Dechloran Plus, Dechlorane, Dechlorane Plus, Dechlorane Plus 515, Dechlorane 4070, Dechlorane 515, "ENT 25,719",
      GC 1283, Hexachlorocyclopentadiene Dimer, Paramex, "Pentacyclodecane, dodecachloro-", Perchlorodihomocubane,
      Perchloropentacyclodecane, "Perchloropentacyclo[5.2.1.0(sup2,6).0(sup3,9).0(sup5,8)]decane",
      "1,3-Cyclopentadiene, 1,2,3,4,5,5-hexachloro-, dimer", Bichlorendo, "Cyclopentadiene, hexachloro-, dimer",
      "Decane,perchloropentacyclo-", "Dodecachlorooctahydro-1,3,4-metheno-1H-cyclobuta(cd)pentalene",
      Dodecachloropentacyclodecane, "Dodecachloropentacyclo(3,3,2,0(sup2,6),o(sup3,9),0(sup7,10))decane", Hrs I276,
      NCI-C06428, "Perchloropentacyclo(5.2.1.02,6.03,9.05,8)decane",
      "1,3,4-Metheno-1H-cyclobuta(cd)pentalene, dodecachlorooctahydro-",
      "1,1a,2,2,3,3a,4,5,5a,5b,6-Dodecachlorooctahydro-1,3,4-metheno-1H-cyclobuta(cd)pentalene",
      "Dodecachloropentacyclo(3.2.2.02,6,03,9,05,10)decane", Ferriamicide,
      "1,2,3,4,5,5-Hexachloro-1,3-cyclopentadiene dimer", Mirex,
    ]
  pentachlorobenzene:
    name: {es: Pentaclorobenceno, eu: Pentaklorobentzenoa}
    symbol: name
    synonyms: [
      Pentachlorobenzene, "1,2,3,4,5-Pentachlorobenzene", QCB, PCP, Rcr waste number U183,
    ]
  PCP: {name: {es: Pentaclorofenol, eu: Pentaklorofenola}}
  PCB:
    name: {es: Policlorobifenilos, eu: Poliklorobifeniloak}
    synonyms: [
      Bifenilo clorado, Difenilo clorado, Clorobifenilo, Bifenilo policlorado, Policlorobifenilo, PCBs, Aceclor (t),
      Adkarel, ALC, "Apirolio (t, c)", "Aroclor (t, c) (USA)", "Aroclor 1016 (t, c)", "Aroclor 1221 (t, c)",
      "Aroclor 1232 (t, c)", "Aroclor 1242 (t, c)", "Aroclor 1254 (t, c)", "Aroclor 1260 (t, c)",
      "Aroclor 1262 (t, c)", "Aroclor 1268 (t, c)", Areclor (t), "Abestol (t, c)", Arubren, "Asbestol (t, c)", ASK,
      "Askarela (t, c) (USA)", Bakola, "Bakola 131 (t, c)", Biclor (c), Chlorextol (t), Chlorinated Diphenyl,
      Chlorinol (USA), Chlorobiphenyl, "Clophen (t, c) (Germany)", Clophen-A30, Clophen-A50, Clophen-A60,
      Clophen Apirorio, Cloresil, Clorphen (t), Delor (Czech Rep.), "Diaclor (t, c)", Dialor (c), Disconon (c),
      "DK (t, c)", Ducanol, Duconol (c), "Dykanol (t, c) (USA)", Dyknol, EEC-18, Electrophenyl T-60, "Elemex (t, c)",
      Eucarel, "Fenchlor (t, c) (Italy)", Hexol (Russian Federation), Hivar (c), "Hydol (t, c) (USA)", Hyvol, Inclor,
      "Inerteen (t, c)", "Kanechlor (KC) (t, c) (Japan)", Kaneclor, Kaneclor 400, Kaneclor 500, Keneclor, Kennechlor,
      Leromoll, Magvar, MCS 1489, Montar, Nopolin, Niren, No-Famol, "No-Flamol (t, c) (USA)", NoFlamol,
      Nonflammable liquid, Phenecclor, "Phenocclor (t, c) (France)", Phenochlor, Phenochlor DP6, Plastivar,
      Pydraul (USA), "Pyralene (t, c) (France)", "Pyranol (t, c) (USA)", Pyrochlor, Pyroclor (t)(USA),
      "Saf-T-Kuhl (t, c)", Saft-Kuhl, Santotherm (Japan), Santotherm FR, Santoterm, Santovac, Santovac 1, Santovac2,
      Siclonyl (c), "Solvol (t, c) (Russian Federation)", Sovol, Sovtol (Russian Federation), Therminol (USA),
      Therminol FR,
    ]
  PER: {name: {es: Tetracloroetileno, eu: Tetrakloroetilenoa}, synonyms: [percloroetileno, perkloroetilenoa], part_of: NMVOC}
  TCM: {name: {es: Tetraclorometano, eu: Tetraklorometanoa}, part_of: NMVOC}
  TCB: {name: {es: Triclorobencenos, eu: Triklorobentzenoak}, part_of: NMVOC}
  TCE: {name: {es: "1,1,1-tricloroetano", eu: "1,1,1-trikloroetanoa"}, part_of: NMVOC}
  tetrachloroethane:
    name: {es: "1,1,2,2-tetracloroetano", eu: "1,1,2,2-tetrakloroetanoa"}
    part_of: NMVOC
    symbol: name
    synonyms: [
      S-Tetrachloroethane, Acetylene tetrachloride, Bonoform, Cellon, Tetrachloroethane, "1,1,2,2-Tetrachloroethane",
      "(CHCl)2", NCI-C03554, Tetrachlorethane, "Tetrachlorure d'acetylene", TCE, "1,1-Dichloro-2,2-dichloroethane",
      "1,1,2,2-Czterochloroetan", "1,1,2,2-Tetrachloorethaan", "1,1,2,2-Tetrachloraethan", "1,1,2,2-Tetrachlorethane",
      "1,1,2,2-Tetracloroetano", Rcra waste number U209, sym-Tetrachloroethane, UN 1702, Westron, Acetosol,
      "Cellon, bonoform", Westrol,
    ]
  TRI: {name: {es: Tricloroetileno, eu: Trikloroetilenoa}, part_of: NMVOC}
  trichloromethane: {name: {es: Triclorometano, eu: Triklorometanoa}, symbol: name, part_of: NMVOC}
  toxaphene: {name: {es: Toxafeno, eu: Toxafenoa}, symbol: name}
  vinyl-chloride:
    name: {es: Cloruro de vinilo, eu: Binil kloruroa}
    part_of: NMVOC
    symbol: name
    synonyms: [
      "Ethylene, chloro-", Chloroethene, Chloroethylene, Monochloroethylene, Vinyl chloride, Vinyl chloride monomer,
      Vinyl C monomer, C2H3Cl, Ethylene monochloride, Monochloroethene, Chlorure de vinyle, Cloruro di vinile,
      Rcra waste number U043, Trovidur, UN 1086, VC, VCM, Vinile, Vinylchlorid, "Vinyl chloride, inhibited",
      Vinyle(chlorure de), Winylu chlorek, "1-Chloroethylene",
    ]
  anthracene:
    name: {es: Antraceno, eu: Antrazenoa}
    symbol: name
    synonyms: [
      Anthracin, Green Oil, Paranaphthalene, Tetra Olive N2G, Anthracene oil, p-Naphthalene, Anthracen,
      "Coal tar pitch volatiles:anthracene", Sterilite hop defoliant,
    ]
  benzene: {name: {es: Benceno, eu: Bentzenoa}, symbol: name, part_of: NMVOC}
  ethylene-oxide:
    name: {es: Óxido de etileno, eu: Etileno oxidoa}
    part_of: NMVOC
    symbol: name
    synonyms: [
      Oxirane, Dihydrooxirene, Dimethylene oxide, Epoxyethane, Ethene oxide, ETO, Oxacyclopropane, Oxane, Oxidoethane,
      "Oxirene, Dihydro-", Oxyfume, Oxyfume 12, T-Gas, "1,2-Epoxyethane", Aethylenoxid, Amprolene, Anprolene,
      Anproline, ENT-26263, E.O., "1,2-Epoxyaethan", Ethox, Ethyleneoxide, Etylenu tlenek, FEMA No. 2433, Mersol,
      NCI-C50088, Oxiraan, Oxiran, Rcra waste number U115, "Sterilizing gas ethylene oxide 100%", UN 1040, C2H4O,
      Qazi-ketcham,
    ]
  naphthalene:
    name: {es: Naftaleno, eu: Naftalenoa}
    part_of: NMVOC
    symbol: name
    synonyms: [
      Albocarbon, Dezodorator, Moth flakes, Naphthalin, Naphthaline, Naphthene, Tar camphor, White tar, Camphor tar,
      Moth balls, Naftalen, NCI-C52904, Mighty 150, Mighty rd1, "Napthalene, molten", Rcra waste number U165, UN 1334,
      UN 2304,
    ]
  DEHP:
    name: {es: Ftalato de bis(2-etilhexilo), eu: Bis(2-etilhexil) ftalatoa}
    synonyms: [
      "1,2-Benzenedicarboxylic acid, bis(2-ethylhexyl) ester", "Phthalic acid, bis(2-ethylhexyl) ester",
      "Bis(2-ethylhexyl) 1,2-benzenedicarboxylate", Bisoflex 81, Compound 889, Di(ethylhexyl) phthalate,
      Di(2-ethylhexyl) phthalate, Dioctyl phthalate, DEHP, DOP, Ethylhexyl Phthalate, Eviplast 80, Eviplast 81,
      Fleximel, Flexol DOP, Kodaflex DOP, Octoil, Octyl phthalate, Palatinol AH, Pittsburgh PX-138, Sicol 150,
      Staflex DOP, Truflex DOP, Vestinol AH, Vinicizer 80, Witcizer 312,
      "1,2-Benzenedicarboxylic acid, bis(ethylhexyl) ester", "2-Ethylhexyl phthalate", Dioctyl-o-benzenedicarboxylate,
      Phthalic acid di(2-ethylhexyl) ester, di-iso-Octyl phthalate, Bis(ethylhexyl) phthalate, Bisoflex DOP,
      Celluflex DOP, Di(2-ethylhexyl) o-phthalate, Di-sec-octyl phthalate, Flexol plasticizer DOP, Hercoflex 260,
      NCI-C52733, Polycizer 162, PX-138, RC plasticizer DOP, Behp, Bis-(2-ethylhexyl)ester kyseliny ftalove, DAF 68,
      Di(2-ethylhexyl)orthophthalate, Ergoplast fdo, Good-rite gp 264, Hatcol dop, Mollan O, Nuoplaz dop, Platinol ah,
      Platinol dop, Rcra waste number U028, Reomol dop, Reomol D 79P, Ergoplast FDO-S, Bis(2-ethylhexyl) o-phthalate,
      DOF, "1,2-Benzenedicarboxylic acid", "Benzenedicarboxylic acid, bis(2-ethylhexyl) ester",
      Bi(2-ethylhexyl)trimellitate ester, Bis-(2-ethylhexyl)ester kyseliny ftalove (czech),
      Bis(2-ethylhexyl) phthalate, Bis(2-ethylhexyl)ester phthalic acid, Bisoflex 82, Di-2-ethyl hexyl azelate,
      Di-2 ethyl hexyl adipate, Dicapryl phthalate, "1,2-benzenedicarboxylic acid bis(2-ethylhexyl) ester",
      Kodaflex DP, Merrol DOP, Morflex 310, Morflex 410, NLA-20, "o-Benzenedicarboxylic acid, dioctyl ester",
      Palatinol DOP, Phthalic acid dioctyl ester, Plasthall DOP, Plasticizer 28P, Polycizer DOP, Reomol DCP,
      Union carbide flexol 380,
    ]
  asbestos: {name: {es: Amianto, eu: Amiantoa}, symbol: name}
  hexabromobiphenyl:
    name: {es: Hexabromobifenilo, eu: Hexabromobifeniloa}
    symbol: name
    synonyms: [
      "Bifenilo 1,1 de hexabromo", Hexabromobifenilo (HBB), "Bifenilo, bifenilo 1,1 de hexabromo", HBB de hexabromo,
      FireMaster,
    ]
