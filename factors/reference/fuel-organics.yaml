title: {es: "Combustión industrial: dioxinas, HAP, HCB y PCB", eu: "Industriako errekuntza: dioxinak, HAP, HCB eta PCB"}
source: {publication: emep-eea, section: 1.A}
heading: {es: Equipo y combustible, eu: Ekipoa eta erregaia}
covers: {subject: combustion, route: ducted}
activities:
  fuel: {unit: GJ, label: {es: "Combustible consumido, PCI", eu: "Kontsumitutako erregaia, BBA"}}
columns:
  PCDD-F: {unit: ng/GJ, notes: [teq]}
  PAH: {unit: mg/GJ, notes: [four]}
  HCB: {unit: ug/GJ}
  PCB: {unit: ug/GJ}
rows:
  - id: boiler-gas-oil
    label: {es: "Caldera o secadero: gasóleo", eu: "Galdara edo lehorgailua: gasolioa"}
    source: {publication: emep-eea, section: 1.A.2, table: "3-4"}
    serves: {equipment: [boiler, dryer], fuel: [gas-oil, diesel]}
    cells:
      PCDD-F: {typical: 1.4, low: 0.3, high: 7.1}
      PAH: {typical: 0.0208, low: 0.0029, high: 0.0216}
  - id: boiler-fuel-oil
    label: {es: "Caldera o secadero: fuelóleo", eu: "Galdara edo lehorgailua: fuel-olioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-25"}
    serves: {equipment: [boiler, dryer], fuel: [fuel-oil]}
    cells:
      PCDD-F: {typical: 10, low: 2.5, high: 20}
      PAH: {typical: 5, low: 2.5, high: 10, notes: [oil-pah]}
  - id: boiler-wood
    label: {es: "Caldera o secadero: madera o cortezas", eu: "Galdara edo lehorgailua: zura edo azalak"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-45"}
    serves: {equipment: [boiler, dryer], fuel: [wood, bark]}
    notes: [wrong-units]
    cells:
      PCDD-F: {typical: 100, low: 30, high: 500, notes: [large-wood]}
      PAH: {typical: 35, low: 17, high: 70, notes: [large-wood]}
      HCB: {typical: 5, low: 0.1, high: 30}
      PCB: {typical: 0.007, low: 0.0007, high: 0.07}
  - id: boiler-coal
    label: {es: "Caldera o secadero: hulla o coque", eu: "Galdara edo lehorgailua: harrikatza edo kokea"}
    source: {publication: emep-eea, section: 1.A.2, table: "3-2"}
    serves: {equipment: [boiler, dryer], fuel: [coal, coke]}
    cells:
      PCDD-F: {typical: 203, low: 40, high: 500}
      PAH: {typical: 146.6, low: 33, high: 510}
      HCB: {typical: 0.62, low: 0.31, high: 1.2}
      PCB: {typical: 170, low: 85, high: 260}
  - id: turbine-gas-oil
    label: {es: "Turbina: gasóleo", eu: "Turbina: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-29"}
    serves: {equipment: [turbine], fuel: [gas-oil, diesel]}
    cells:
      PCDD-F: {typical: 1.8, low: 0.4, high: 9}
  - id: engine-gas
    label: {es: "Motor: gas natural", eu: "Motorra: gas naturala"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-30"}
    serves: {equipment: [engine], fuel: [natural-gas]}
    cells:
      PCDD-F: {typical: 0.57, low: 0.11, high: 2.9}
      PAH: {typical: 0.0137, low: 0.00274, high: 0.0685}
  - id: engine-gas-oil
    label: {es: "Motor: gasóleo", eu: "Motorra: gasolioa"}
    source: {publication: emep-eea, section: 1.A.4.a.i, table: "3-31"}
    serves: {equipment: [engine], fuel: [gas-oil, diesel]}
    cells:
      PCDD-F: {typical: 0.99, low: 0.2, high: 5}
      PAH: {typical: 0.0201, low: 0.00201, high: 0.0201}
      HCB: {typical: 0.22, low: 0.022, high: 0.22}
      PCB: {value: unavailable, notes: [engine-pcb]}
  - id: biogas
    label: {es: "Cualquier equipo: biogás", eu: "Edozein ekipo: biogasa"}
    source: {publication: emep-eea, section: 1.A.1.a, table: "3-9"}
    serves: {equipment: [boiler, dryer, turbine, engine], fuel: [biogas]}
    cells: {PCDD-F: {value: 0.96, notes: [no-teq]}}
notes:
  teq: {es: En equivalentes tóxicos (I-TEQ)., eu: Baliokide toxikotan (I-TEQ).}
  four:
    es: "Suma, hecha aquí, de los cuatro de E-PRTR: benzo(a)pireno, benzo(b)fluoranteno, benzo(k)fluoranteno e indeno(1,2,3-cd)pireno. Los extremos del intervalo también se suman."
    eu: "E-PRTRko lau konposatuen batura, hemen egina: bentzo(a)pirenoa, bentzo(b)fluorantenoa, bentzo(k)fluorantenoa eta indeno(1,2,3-cd)pirenoa. Tartearen muturrak ere batu dira."
  no-teq: {es: La copia no dice si este va en equivalentes tóxicos., eu: Kopiak ez du esaten hau baliokide toxikotan dagoen.}
  blank:
    es: Una celda vacía, o un equipo que falta, es un dato que la fuente no da.
    eu: Gelaxka bat hutsik badago edo ekipo bat falta bada, iturriak ez du datu hori ematen.
  wrong-units:
    es: De calderas de madera de más de 1 MW. La tabla de biomasa de la industria tiene unidades equivocadas.
    eu: 1 MW-tik gorako zur-galdaren faktoreak dira. Industriako biomasaren taulak unitate okerrak ditu.
corrections:
  large-wood:
    status: doubtful
    printed: PCDD/F 100 ng/GJ; 10 + 16 + 5 + 4 mg/GJ
    text:
      es: Con las dioxinas y los HAP de referencia de la madera, una caldera de cortezas grande superaría los dos umbrales, y casi ninguna papelera real lo hace. La tabla de centrales da la mitad de dioxinas y unas treinta veces menos HAP.
      eu: Zurerako erreferentziazko faktoreekin (dioxinak eta HAP), azal-galdara handi batek bi muga-balioak gaindituko lituzke, eta benetako paper-fabriketan ia inoiz ez da hori gertatzen. Zentralen taulak dioxinen erdia ematen du, eta hogeita hamar bat aldiz HAP gutxiago.
  oil-pah:
    status: doubtful
    printed: 1 + 2 + 1 + 1 mg/GJ
    text:
      es: Los HAP de referencia del fuelóleo son más de cien veces los de las demás tablas de líquidos que se usan aquí. Pueden ser demasiado altos.
      eu: Fuel-olioaren erreferentziazko HAP faktorea hemen erabiltzen diren gainerako erregai likidoen tauletakoa halako ehun baino gehiago da. Baliteke handiegia izatea.
  engine-pcb:
    status: confirmed
    printed: 0,13 ng/GJ; 0,13 µg/GJ
    text:
      es: Los PCB del motor de gasóleo vienen en nanogramos en una tabla y en microgramos en otra, con la misma cifra. No se usan.
      eu: Gasolio-motorraren PCBak nanogramotan datoz taula batean eta mikrogramotan beste batean, zifra berarekin. Ez dira erabiltzen.
