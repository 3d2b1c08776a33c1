title: {es: SOx de un cubilote u horno de cuba, eu: Kubilote edo upel-labe baten SOx-a}
source: {section: "2.3"}
heading: {es: Depuración, eu: Arazketa}
unit: kg/t
pollutant: SOx
covers: {subject: melting, route: ducted}
activities:
  coke: {unit: t, usual: furnace-fuel, label: {es: Coque consumido, eu: Kontsumitutako kokea}}
  coal: {unit: t, usual: furnace-fuel, label: {es: Carbón consumido, eu: Kontsumitutako ikatza}}
columns:
  coke: {label: {es: SOx del coque, eu: Kokearen SOx-a}, activity: coke, notes: [coke-sulphur]}
  coal: {label: {es: SOx del carbón, eu: Ikatzaren SOx-a}, activity: coal, notes: [coal-sulphur]}
rows:
  - {id: uncontrolled, label: {es: Sin depuración, eu: Arazketarik gabe}, cells: {coke: 15, coal: 30}}
  - {id: scrubber, label: {es: Con lavador de alta energía, eu: Energia handiko garbigailuarekin}, controlled: true, cells: {coke: 7.5, coal: 15}}
notes:
  coke-sulphur:
    es: El factor de SOx del coque supone un 0,75 % de azufre, el centro del intervalo de CORINAIR (0,5–1 %).
    eu: Kokearen SOx faktorea % 0,75eko sufre-edukiari dagokio, hau da, CORINAIRen tartearen erdiguneari (% 0,5–1).
    warn: true
  coal-sulphur:
    es: El factor de SOx del carbón supone un 1,5 % de azufre, un contenido medio según el IPCC.
    eu: Ikatzaren SOx faktorea % 1,5eko sufre-edukiari dagokio; IPCCren arabera, eduki ertaina da.
    warn: true
