title: {es: "Combustión industrial: metales", eu: "Industriako errekuntza: metalak"}
source: {publication: emep-eea, section: 1.A}
heading: {es: Equipo y combustible, eu: Ekipoa eta erregaia}
covers: {subject: combustion, route: ducted}
activities:
  fuel: {unit: GJ, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
  mass: {unit: t, label: {es: "Combustible consumido, en masa", eu: "Kontsumitutako erregaia, masatan"}}
unit: mg/GJ
columns:
  As: {}
  Cd: {}
  Cr: {}
  Cu: {}
  Hg: {}
  Ni: {}
  Pb: {}
  Zn: {}
rows:
  - id: boiler-gas
    label: {es: "Caldera o secadero: gas natural o GLP", eu: "Galdara edo lehorgailua: gas naturala edo PGL"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-8"}
    serves: {equipment: [boiler, dryer], fuel: [natural-gas, lpg]}
    cells:
      As: {typical: 0.1, low: 0.05, high: 0.19}
      Cd: {typical: 0.0009, low: 0.0003, high: 0.0011}
      Cr: {typical: 0.013, low: 0.007, high: 0.026}
      Cu: {typical: 0.0026, low: 0.0013, high: 0.0051}
      Hg: {typical: 0.1, low: 0.007, high: 0.54, notes: [mercury]}
      Ni: {typical: 0.013, low: 0.006, high: 0.026}
      Pb: {typical: 0.011, low: 0.006, high: 0.022}
      Zn: {typical: 0.73, low: 0.36, high: 1.5}
  - id: boiler-gas-oil
    label: {es: "Caldera o secadero: gasóleo", eu: "Galdara edo lehorgailua: gasolioa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-7"}
    serves: {equipment: [boiler, dryer], fuel: [gas-oil, diesel]}
    cells:
      As: {typical: 1.81, low: 0.18, high: 20}
      Cd: {typical: 1.36, low: 0.14, high: 15}
      Cr: {typical: 1.36, low: 0.14, high: 15}
      Cu: {typical: 2.72, low: 0.27, high: 30}
      Hg: {typical: 1.36, low: 0.14, high: 15}
      Ni: {typical: 1.36, low: 0.14, high: 15}
      Pb: {typical: 4.07, low: 0.41, high: 40}
      Zn: {typical: 1.81, low: 0.18, high: 20}
  - id: fuel-oil
    label: {es: "Cualquier equipo: fuelóleo", eu: "Edozein ekipo: fuel-olioa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-6"}
    serves: {equipment: [boiler, dryer, turbine, engine], fuel: [fuel-oil]}
    cells:
      As: {typical: 3.98, low: 1.98, high: 7.97}
      Cd: {typical: 1.29, low: 0.64, high: 3}
      Cr: {typical: 2.55, low: 1.27, high: 5.1}
      Cu: {typical: 5.31, low: 2.66, high: 10.6}
      Hg: {typical: 0.341, low: 0.17, high: 0.682}
      Ni: {typical: 255, low: 127, high: 510, notes: [nickel]}
      Pb: {typical: 4.56, low: 2.88, high: 9.11}
      Zn: {typical: 87.8, low: 43.9, high: 176}
  - id: boiler-wood
    label: {es: "Caldera o secadero: madera o cortezas", eu: "Galdara edo lehorgailua: zura edo azalak"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-45"}
    serves: {equipment: [boiler, dryer], fuel: [wood, bark]}
    cells:
      As: {typical: 0.19, low: 0.05, high: 12}
      Cd: {typical: 13, low: 0.5, high: 87, notes: [large-wood]}
      Cr: {typical: 23, low: 1, high: 100}
      Cu: {typical: 6, low: 4, high: 89}
      Hg: {typical: 0.56, low: 0.2, high: 1}
      Ni: {typical: 2, low: 0.5, high: 16}
      Pb: {typical: 27, low: 0.5, high: 118}
      Zn: {typical: 512, low: 80, high: 1300, notes: [large-wood]}
  - id: boiler-coal
    label: {es: "Caldera o secadero: hulla o coque", eu: "Galdara edo lehorgailua: harrikatza edo kokea"}
    source: {publication: emep-eea, section: 1.A.2, table: "3-2"}
    serves: {equipment: [boiler, dryer], fuel: [coal, coke]}
    cells:
      As: {typical: 4, low: 0.2, high: 8}
      Cd: {typical: 1.8, low: 0.2, high: 5}
      Cr: {typical: 13.5, low: 0.5, high: 20}
      Cu: {typical: 17.5, low: 5, high: 50}
      Hg: {typical: 7.9, low: 5, high: 10}
      Ni: {typical: 13, low: 0.5, high: 30}
      Pb: {typical: 134, low: 50, high: 300}
      Zn: {typical: 200, low: 50, high: 500}
  - id: turbine-gas
    label: {es: "Turbina: gas natural o GLP", eu: "Turbina: gas naturala edo PGL"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-28"}
    serves: {equipment: [turbine], fuel: [natural-gas, lpg]}
    cells:
      As: {typical: 0.12, low: 0.06, high: 0.24}
      Cd: {typical: 0.00025, low: 0.00013, high: 0.0005}
      Cr: {typical: 0.00076, low: 0.00038, high: 0.0015}
      Cu: {typical: 0.000076, low: 0.000038, high: 0.00015}
      Hg: {typical: 0.1, low: 0.0013, high: 0.68}
      Ni: {typical: 0.00051, low: 0.00026, high: 0.001}
      Pb: {typical: 0.0015, low: 0.00075, high: 0.003}
      Zn: {typical: 0.0015, low: 0.00075, high: 0.003}
  - id: turbine-gas-oil
    label: {es: "Turbina: gasóleo", eu: "Turbina: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-29"}
    serves: {equipment: [turbine], fuel: [gas-oil, diesel]}
    cells:
      As: {typical: 0.002, low: 0.0005, high: 0.002}
      Cd: {typical: 0.001, low: 0.00025, high: 0.001}
      Cr: {typical: 0.2, low: 0.1, high: 0.4}
      Cu: {typical: 0.13, low: 0.065, high: 0.26}
      Hg: {typical: 0.12, low: 0.03, high: 0.12}
      Ni: {typical: 0.005, low: 0.0025, high: 0.01}
      Pb: {typical: 0.012, low: 0.006, high: 0.024}
      Zn: {typical: 0.42, low: 0.21, high: 0.84}
  - id: engine-gas
    label: {es: "Motor: gas natural", eu: "Motorra: gas naturala"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-30"}
    serves: {equipment: [engine], fuel: [natural-gas]}
    cells:
      As: {typical: 0.05, low: 0.0125, high: 0.05}
      Cd: {typical: 0.003, low: 0.00075, high: 0.003}
      Cr: {typical: 0.05, low: 0.025, high: 0.1}
      Cu: {typical: 0.01, low: 0.005, high: 0.02}
      Hg: {typical: 0.1, low: 0.025, high: 0.1}
      Ni: {typical: 0.05, low: 0.025, high: 0.1}
      Pb: {typical: 0.04, low: 0.02, high: 0.08}
      Zn: {typical: 2.9, low: 1.5, high: 5.8}
  - id: engine-gas-oil
    label: {es: "Motor: gasóleo", eu: "Motorra: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-31"}
    serves: {equipment: [engine], fuel: [gas-oil, diesel]}
    cells:
      As: {typical: 0.06, low: 0.03, high: 0.12}
      Cd: {typical: 0.01, low: 0.005, high: 0.02}
      Cr: {typical: 0.2, low: 0.1, high: 0.4}
      Cu: {typical: 0.3, low: 0.15, high: 0.6}
      Hg: {typical: 0.11, low: 0.055, high: 0.22}
      Ni: {typical: 0.01, low: 0.005, high: 0.02}
      Pb: {typical: 0.15, low: 0.075, high: 0.3}
      Zn: {typical: 58, low: 29, high: 116}
  - id: biogas
    label: {es: "Cualquier equipo: biogás", eu: "Edozein ekipo: biogasa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-9"}
    serves: {equipment: [boiler, dryer, turbine, engine], fuel: [biogas]}
    cells: {As: 0.042, Cd: 0.002, Cr: 0.18, Cu: 0.31, Hg: 0.12, Ni: 0.23, Pb: unavailable, Zn: 4}
  - id: machinery-diesel
    label: {es: "Maquinaria móvil: gasóleo", eu: "Makineria mugikorra: gasolioa"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [diesel]}
    covers: {subject: machinery, route: diffuse}
    unit: mg/kg
    cells: {Cd: 0.01, Cr: 0.05, Cu: 1.7, Ni: 0.07, Zn: 1}
  - id: machinery-petrol
    label: {es: "Maquinaria móvil: gasolina", eu: "Makineria mugikorra: gasolina"}
    source: {publication: emep-eea, section: 1.A.2.g.vii, table: "3-1"}
    serves: {equipment: [machinery], fuel: [petrol]}
    covers: {subject: machinery, route: diffuse}
    unit: mg/kg
    cells: {Cd: 0.01, Cr: 0.05, Cu: {value: unavailable, notes: [no-unit]}, Ni: 0.07, Zn: 1}
notes:
  mercury:
    es: Esta fila es la del sector comercial. La de la industria es igual, pero no trae el plomo y da 0,54 de mercurio, cinco veces lo que las demás tablas de gas.
    eu: Errenkada hau merkataritza-sektorekoa da. Industriakoa berdina da, baina ez dakar berunik, eta merkuriorako 0,54 ematen du, gasaren gainerako tauletako balioa halako bost.
corrections:
  nickel:
    status: doubtful
    printed: 255 mg/GJ (127 – 510)
    text:
      es: La guía de sectores no IPPC da para el fuelóleo unos 870 mg/GJ de níquel, por encima de todo el intervalo de referencia. Un análisis del combustible lo resuelve.
      eu: IPPCz kanpoko sektoreen gidak 870 mg/GJ nikel inguru ematen ditu fuel-oliorako, erreferentziazko tarte osoaren gainetik. Zalantza argitzeko, analizatu erregaia.
  large-wood:
    status: doubtful
    printed: Cd 13 mg/GJ; Zn 512 mg/GJ
    text:
      es: Con el cadmio y el zinc de referencia de la madera, una caldera de cortezas grande superaría los dos umbrales, y pocas papeleras reales lo hacen. Con electrofiltro, lo probable es que sean demasiado altos.
      eu: Zurerako erreferentziazko faktoreekin (kadmioa eta zinka), azal-galdara handi batek bi muga-balioak gaindituko lituzke, eta benetako paper-fabrika gutxik gainditzen dituzte. Elektroiragazkiarekin, litekeena da faktoreak handiegiak izatea.
  no-unit:
    status: confirmed
    printed: 1,7 «0»
    text:
      es: El cobre de la maquinaria de gasolina viene sin unidad, así que no se usa.
      eu: Gasolinazko makineriaren kobre-faktorea unitaterik gabe dator; beraz, ez da erabiltzen.
