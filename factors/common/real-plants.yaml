# What real plants have reported to air, in summary. None of it is from a guide, and none changes a figure.
# docs/maintainers/real-plants.md has the method.
credit:
  es: Datos de PRTR-España y de la Agencia Europea de Medio Ambiente (notificación industrial, versión 16). Son de segunda mano, de los repositorios dajuMasterDS/TFM e ICONSOF/Varberg-Hackathon de GitHub, y no se han cotejado con los registros.
  eu: PRTR-España erregistroaren eta Europako Ingurumen Agentziaren datuak (industriaren jakinarazpenak, 16. bertsioa). Bigarren eskuko datuak dira, GitHubeko dajuMasterDS/TFM eta ICONSOF/Varberg-Hackathon biltegietatik hartuak, eta ez dira erregistroekin alderatu.

# The drawing has five figures, so fewer plants would make some of them up.
fewest_plants: 5
# A smaller release cannot be told from tonnes entered as kilograms, which the lists do hold.
least_share_of_threshold: 0.01
# A total is queried above this many times the highest plant. No real release in the lists is that far above the other
# plants, and a wrong unit is usually a thousand times off.
far_above: 10

countries:
  Denmark: {es: Dinamarca, eu: Danimarka}
  Norway: {es: Noruega, eu: Norvegia}
  Spain: {es: España, eu: Espainia}
  Sweden: {es: Suecia, eu: Suedia}

# A code takes in its subdivisions. The Nordic list does not divide 6.b.
activities:
  2.e.i:
    label: {es: "metal no férreo en bruto, primario o secundario", eu: "ez-burdinazko metal gordina, lehen edo bigarren mailakoa"}
    sectors: [copper, aluminium, zinc]
  2.e.ii:
    label: {es: fusión de metales no férreos, eu: ez-burdinazko metalak urtzea}
    sectors: [copper-products, aluminium-products]
  3.b:
    label: {es: canteras y minas a cielo abierto, eu: harrobiak eta aire zabaleko meategiak}
    sectors: [quarry]
  5.f:
    label: {es: aguas residuales urbanas, eu: hiriko hondakin-urak}
    sectors: [urban-waste-water]
  6.a:
    label: {es: pasta de papel, eu: paper-orea}
    sectors: [pulp]
  6.b:
    label: {es: "papel, cartón y tableros", eu: "papera, kartoia eta oholak"}
    sectors: [paper]
  9.e:
    label: {es: astilleros, eu: ontziolak}
    sectors: [shipyard]
  # Annex I has no code for these, so the lists hold none of them and they have no spread.
  bulk-solids:
    label: {es: puertos y parques de graneles, eu: portuak eta solteko gaien parkeak}
    sectors: [port, bulk-yard]

# Written by `python -m build_tools.real_plants`. `kg` is the lowest plant, the three quartiles and the highest, in a year.
spreads:
  2.e.i:
    CO: {plants: 5, years: [2007, 2024], countries: [Spain, Sweden], kg: [717000, 2820000, 5630000, 10300000, 13200000]}
    CO2: {plants: 26, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [104000000, 157000000, 207000000, 300000000, 660000000]}
    NOx: {plants: 15, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [103000, 139000, 262000, 1090000, 1730000]}
    PFC: {plants: 10, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [213, 1630, 2430, 4450, 7240]}
    SOx: {plants: 19, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [156000, 331000, 690000, 910000, 3310000]}
    PM10: {plants: 17, years: [2007, 2017], countries: [Norway, Spain], kg: [55800, 107000, 187000, 235000, 395000]}
    As: {plants: 6, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [20.1, 21.7, 31.5, 159, 553]}
    Cd: {plants: 6, years: [2007, 2023], countries: [Norway, Spain, Sweden], kg: [12, 14.8, 30.2, 60.9, 74]}
    Ni: {plants: 10, years: [2007, 2018], countries: [Norway, Spain, Sweden], kg: [53, 123, 221, 380, 776]}
    Zn: {plants: 7, years: [2007, 2023], countries: [Norway, Spain, Sweden], kg: [276, 582, 1230, 2840, 9600]}
    HF: {plants: 5, years: [2007, 2024], countries: [Spain, Sweden], kg: [5320, 29700, 46500, 47900, 92800]}
    naphthalene: {plants: 9, years: [2017, 2017], countries: [Norway], kg: [105, 144, 255, 449, 6270]}
  2.e.ii:
    SOx: {plants: 6, years: [2007, 2024], countries: [Spain, Sweden], kg: [162000, 211000, 233000, 282000, 311000]}
    Cd: {plants: 5, years: [2007, 2015], countries: [Spain], kg: [43.1, 45.7, 52.8, 182, 410]}
    Cu: {plants: 11, years: [2007, 2018], countries: [Spain, Sweden], kg: [109, 245, 282, 423, 1070]}
    Pb: {plants: 11, years: [2007, 2016], countries: [Spain], kg: [295, 359, 481, 662, 1230]}
    Zn: {plants: 14, years: [2007, 2024], countries: [Spain, Sweden], kg: [224, 437, 543, 642, 2530]}
    PCDD-F: {plants: 16, years: [2007, 2019], countries: [Norway, Spain, Sweden], kg: [0.0001, 0.000199, 0.000265, 0.000436, 0.0193]}
  3.b:
    NOx: {plants: 5, years: [2007, 2016], countries: [Spain], kg: [131000, 149000, 170000, 237000, 270000]}
    PM10: {plants: 14, years: [2007, 2016], countries: [Spain], kg: [50300, 64700, 80200, 167000, 1120000]}
  5.f:
    CH4: {plants: 10, years: [2007, 2024], countries: [Spain, Sweden], kg: [111000, 136000, 185000, 344000, 574000]}
    N2O: {plants: 10, years: [2007, 2024], countries: [Spain, Sweden], kg: [10100, 11000, 18600, 28800, 120000]}
    NOx: {plants: 5, years: [2007, 2023], countries: [Denmark, Spain], kg: [3700, 3760, 109000, 111000, 278000]}
  6.a:
    CO: {plants: 22, years: [2007, 2024], countries: [Spain, Sweden], kg: [511000, 614000, 909000, 1580000, 4220000]}
    CO2: {plants: 35, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [101000000, 221000000, 683000000, 1110000000, 1940000000]}
    HFC: {plants: 5, years: [2017, 2024], countries: [Sweden], kg: [113, 124, 136, 142, 159]}
    N2O: {plants: 24, years: [2007, 2024], countries: [Spain, Sweden], kg: [10300, 12800, 18100, 23700, 36200]}
    NH3: {plants: 23, years: [2007, 2024], countries: [Spain, Sweden], kg: [10000, 25400, 73000, 112000, 222000]}
    NMVOC: {plants: 29, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [102000, 414000, 504000, 797000, 1130000]}
    NOx: {plants: 38, years: [2007, 2024], countries: [Norway, Spain, Sweden], kg: [105000, 222000, 455000, 672000, 1120000]}
    SOx: {plants: 17, years: [2007, 2024], countries: [Spain, Sweden], kg: [150000, 164000, 180000, 303000, 713000]}
    PM10: {plants: 25, years: [2007, 2024], countries: [Spain, Sweden], kg: [51200, 82900, 93400, 156000, 319000]}
    Cd: {plants: 5, years: [2016, 2022], countries: [Spain, Sweden], kg: [10.2, 10.3, 11.2, 11.7, 29.6]}
    Ni: {plants: 13, years: [2012, 2024], countries: [Spain, Sweden], kg: [50, 54.5, 61, 64.8, 132]}
    Zn: {plants: 10, years: [2016, 2022], countries: [Spain, Sweden], kg: [200, 233, 275, 312, 464]}
    HCl: {plants: 5, years: [2007, 2024], countries: [Spain, Sweden], kg: [10900, 11600, 17100, 23100, 28200]}
  6.b:
    CO2: {plants: 18, years: [2007, 2024], countries: [Denmark, Spain, Sweden], kg: [1280000, 106000000, 161000000, 205000000, 491000000]}
    NMVOC: {plants: 6, years: [2008, 2024], countries: [Spain, Sweden], kg: [106000, 372000, 446000, 543000, 1040000]}
    NOx: {plants: 35, years: [2007, 2024], countries: [Denmark, Spain, Sweden], kg: [22100, 123000, 179000, 412000, 1280000]}
    SOx: {plants: 5, years: [2008, 2019], countries: [Denmark, Spain], kg: [3170, 190000, 298000, 733000, 795000]}
    PM10: {plants: 8, years: [2007, 2019], countries: [Denmark, Spain], kg: [15800, 69800, 74800, 82900, 110000]}
    Ni: {plants: 6, years: [2007, 2019], countries: [Denmark, Spain, Sweden], kg: [10, 65.3, 186, 757, 1510]}
  9.e:
    NMVOC: {plants: 6, years: [2007, 2022], countries: [Denmark, Spain], kg: [1160, 65900, 122000, 149000, 226000]}
