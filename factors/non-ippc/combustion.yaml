title: {es: Factores de emisión de la combustión, eu: Errekuntzako emisio-faktoreak}
source: {section: "9", table: "20"}
heading: {es: Equipo y combustible, eu: Ekipoa eta erregaia}
# The metals of the oils are those of table 21.
covers:
  subject: combustion
  route: ducted
  reference: {fuel: [reference/greenhouse-gases, reference/combustion, reference/fuel-metals, reference/fuel-organics]}
activities:
  fuel: {unit: GJ, usual: fuel-large, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
columns:
  CH4: {unit: g/GJ}
  CO: {unit: g/GJ}
  CO2: {unit: kg/GJ, notes: [oxidation]}
  N2O: {unit: g/GJ, notes: [n2o]}
  NOx: {unit: g/GJ}
  SOx: {unit: g/GJ}
  NMVOC: {unit: g/GJ}
  PM10: {unit: g/GJ}
rows:
  - group: {es: Calderas y quemadores de menos de 50 MW, eu: 50 MW-tik beherako galdarak eta erregailuak}
  - id: boiler-bark
    label: {es: "Restos de madera, como cortezas", eu: "Zur-hondarrak, hala nola azalak"}
    keys: {equipment: boiler, fuel: bark}
    cells: {CH4: {value: 11, notes: [revised]}, CO: {value: 322, notes: [revised]}, CO2: {value: not-counted, notes: [biomass]}, N2O: {value: 7, notes: [revised]}, NOx: {value: 118, notes: [revised]}, SOx: 5.2, NMVOC: {value: 100, notes: [revised]}, PM10: {value: 25, notes: [revised]}}
  - id: boiler-natural-gas
    label: {es: Gas natural, eu: Gas naturala}
    keys: {equipment: boiler, fuel: natural-gas}
    cells: {CH4: {value: 1, notes: [revised]}, CO: {value: 39.4, notes: [revised]}, CO2: 55.82, N2O: 1, NOx: {value: 47, notes: [revised]}, SOx: negligible, NMVOC: 5, PM10: {value: 0.2, notes: [revised]}}
  - id: boiler-fuel-oil
    label: {es: Fuelóleo, eu: Fuel-olioa}
    keys: {equipment: boiler, fuel: fuel-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 3, CO: {value: 15.1, notes: [revised]}, CO2: 77.01, N2O: {value: 0.3, notes: [revised]}, NOx: {value: 140, notes: [revised]}, SOx: {value: 497.6, notes: [sulphur]}, NMVOC: 10, PM10: {value: 15, notes: [revised]}}
  - id: boiler-gas-oil
    label: {es: Gasóleo C, eu: C gasolioa}
    keys: {equipment: boiler, fuel: gas-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 0.2, CO: {value: 16.2, notes: [revised]}, CO2: 73.73, N2O: {value: 0.4, notes: [revised]}, NOx: 80, SOx: {value: 92.31, notes: [sulphur]}, NMVOC: 15, PM10: {value: 5, notes: [revised]}}
  - id: boiler-lpg
    label: {es: GLP, eu: PGL}
    keys: {equipment: boiler, fuel: lpg}
    cells: {CH4: 1, CO: {value: 15.9, notes: [revised]}, CO2: 62.78, N2O: {value: 4, notes: [revised]}, NOx: {value: 88, notes: [revised]}, SOx: {value: 2.11, notes: [revised]}, NMVOC: {value: 1.6, notes: [revised]}, PM10: {value: 5, notes: [revised]}}
  - group: {es: Turbinas de gas de menos de 300 MW térmicos, eu: 300 MW termikotik beherako gas-turbinak}
  - id: turbine-natural-gas-general
    label: {es: "Gas natural, sin precisar la variante", eu: "Gas naturala, aldaera zehaztu gabe"}
    keys: {equipment: turbine, fuel: natural-gas, variant: general}
    cells: {CH4: 4, CO: unavailable, CO2: unavailable, N2O: unavailable, NOx: unavailable, SOx: negligible, NMVOC: {value: 5, notes: [revised]}, PM10: 0.9}
  - id: turbine-natural-gas-uncontrolled
    label: {es: "Gas natural, sin control", eu: "Gas naturala, kontrolik gabe"}
    keys: {equipment: turbine, fuel: natural-gas, variant: uncontrolled}
    cells: {CH4: 4, CO: {value: 39.2, notes: [revised]}, CO2: 55.82, N2O: {value: 1, notes: [revised]}, NOx: {value: 150, notes: [revised]}, SOx: negligible, NMVOC: {value: 5, notes: [revised]}, PM10: 0.9}
  - id: turbine-natural-gas-steam-injection
    label: {es: "Gas natural, con inyección de vapor", eu: "Gas naturala, lurrun-injekzioarekin"}
    keys: {equipment: turbine, fuel: natural-gas, variant: steam-injection}
    cells: {CH4: 4, CO: {value: 14.3, notes: [revised]}, CO2: 55.82, N2O: {value: 1, notes: [revised]}, NOx: {value: 62.1, notes: [revised]}, SOx: negligible, NMVOC: {value: 5, notes: [revised]}, PM10: 0.9}
  - id: turbine-natural-gas-premixed
    label: {es: "Gas natural, con premezcla", eu: "Gas naturala, aurrez nahastuta"}
    keys: {equipment: turbine, fuel: natural-gas, variant: premixed}
    cells: {CH4: 4, CO: {value: 7.2, notes: [revised]}, CO2: 55.82, N2O: {value: 1, notes: [revised]}, NOx: {value: 47.3, notes: [revised]}, SOx: negligible, NMVOC: {value: 5, notes: [revised]}, PM10: 0.9}
  - id: turbine-lpg
    label: {es: GLP, eu: PGL}
    keys: {equipment: turbine, fuel: lpg}
    cells: {CH4: 1, CO: unavailable, CO2: {value: 62.78, notes: [revised]}, N2O: 14, NOx: {value: 120, notes: [revised]}, SOx: {value: 2.11, notes: [revised]}, NMVOC: 1, PM10: unavailable}
  - group: {es: Motores, eu: Motorrak}
  - id: engine-natural-gas-general
    label: {es: "Gas natural, sin precisar la variante", eu: "Gas naturala, aldaera zehaztu gabe"}
    keys: {equipment: engine, fuel: natural-gas, variant: general}
    cells: {CH4: unavailable, CO: unavailable, CO2: 55.82, N2O: 2, NOx: unavailable, SOx: negligible, NMVOC: unavailable, PM10: unavailable}
  - id: engine-natural-gas-two-stroke-lean
    label: {es: "Gas natural, 2 tiempos, mezcla pobre", eu: "Gas naturala, 2 aldikoa, nahaste pobrea"}
    keys: {equipment: engine, fuel: natural-gas, variant: two-stroke-lean}
    cells: {CH4: {value: 693, notes: [revised]}, CO: {value: 184.4, notes: [revised]}, CO2: 55.82, N2O: 2, NOx: {value: 1000, notes: [revised]}, SOx: negligible, NMVOC: {value: 90.8, notes: [revised]}, PM10: 18}
  - id: engine-natural-gas-four-stroke-lean
    label: {es: "Gas natural, 4 tiempos, mezcla pobre", eu: "Gas naturala, 4 aldikoa, nahaste pobrea"}
    keys: {equipment: engine, fuel: natural-gas, variant: four-stroke-lean}
    cells: {CH4: {value: 597, notes: [revised]}, CO: {value: 151.4, notes: [revised]}, CO2: 55.82, N2O: 2, NOx: {value: 1800, notes: [revised]}, SOx: negligible, NMVOC: {value: 99.5, notes: [revised]}, PM10: {value: 0.04, notes: [revised]}}
  - id: engine-natural-gas-four-stroke-rich
    label: {es: "Gas natural, 4 tiempos, mezcla rica", eu: "Gas naturala, 4 aldikoa, nahaste aberatsa"}
    keys: {equipment: engine, fuel: natural-gas, variant: four-stroke-rich}
    notes: [rich]
    cells: {CH4: {value: 110, notes: [revised]}, CO: {value: 1777, notes: [revised]}, CO2: 55.82, N2O: 2, NOx: 1050, SOx: negligible, NMVOC: {value: 57.9, notes: [revised]}, PM10: unavailable}
  - id: engine-petrol
    label: {es: Gasolina, eu: Gasolina}
    keys: {equipment: engine, fuel: petrol}
    cells: {CH4: {value: 49, notes: [revised]}, CO: 28.4, CO2: 68.95, N2O: {value: 2, notes: [revised]}, NOx: 738, SOx: {value: 2.23, notes: [revised]}, NMVOC: {value: 950, notes: [revised]}, PM10: 45.25}
  - id: engine-diesel
    label: {es: Diésel, eu: Diesela}
    keys: {equipment: engine, fuel: diesel}
    cells: {CH4: {value: 4, notes: [new]}, CO: {value: 190, notes: [new]}, CO2: 73.73, N2O: {value: 2.5, notes: [new]}, NOx: {value: 1200, notes: [revised]}, SOx: {value: 92.31, notes: [sulphur]}, NMVOC: {value: 100, notes: [new]}, PM10: 140.3}
  - id: engine-fuel-oil
    label: {es: Fuelóleo residual, eu: Hondar fuel-olioa}
    keys: {equipment: engine, fuel: fuel-oil}
    covers: {emits: [As, Cd, Cr, Cu, Hg, Ni, Pb, Zn]}
    cells: {CH4: 3, CO: {value: 438, notes: [revised]}, CO2: 77.01, N2O: 2.5, NOx: {value: 1200, notes: [revised]}, SOx: {value: 497.6, notes: [sulphur]}, NMVOC: {value: 50, notes: [revised]}, PM10: unavailable}
notes:
  oxidation:
    es: "Ya incluye el factor de oxidación de la Decisión 2004/156/CE: 0,995 en el gas natural, el petróleo y sus derivados, y 0,99 en los combustibles fósiles sólidos."
    eu: "2004/156/EE Erabakiko oxidazio-faktorea barne du: 0,995 gas naturalean, petrolioan eta haren eratorrietan, eta 0,99 erregai fosil solidoetan."
  n2o:
    es: Del IPCC de 2006 (T3), con sus erratas de abril de 2007.
    eu: 2006ko IPCCtik (T3), 2007ko apirileko akatsen zuzenketekin.
  sulphur:
    es: Por el poder calorífico de la guía, su factor de SOx equivale a un 1 % de azufre en el fuelóleo y a un 0,2 % en el gasóleo. Si tu combustible lleva otra proporción, calcula el SOx con un balance de masas.
    eu: Gidako berotze-ahalmenaren arabera, SOx faktorea % 1eko sufre-edukiari dagokio fuel-olioan, eta % 0,2koari gasolioan. Zure erregaiak beste proportzio bat badu, kalkulatu SOx-a masa-balantze batekin.
    warn: true
  revised: {es: Revisado respecto a la edición anterior de la guía., eu: Gidaren aurreko edizioarekiko berrikusia.}
  new: {es: Nuevo en esta edición de la guía., eu: Berria gidaren edizio honetan.}
  biomass:
    es: La guía pone «NA». Es CO₂ de biomasa, para el que no da factor.
    eu: Gidak «NA» jartzen du. Biomasaren CO₂-a da, eta ez du horretarako faktorerik ematen.
  rich:
    es: Suelen ser motores de chispa, con más combustible que el estequiométrico. Su escape, seco y sin diluir, lleva menos de un 1 o un 4 % de O₂.
    eu: Txinparta bidez pizten diren motorrak izan ohi dira, eta proportzio estekiometrikoa baino erregai gehiago hartzen dute. Ihes-gasaren O₂-a, lehorrean eta diluitu gabe, % 1etik edo % 4tik beherakoa da.
