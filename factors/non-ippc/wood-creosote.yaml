title: {es: Madera tratada con creosota, eu: Kreosotaz tratatutako zura}
source: {section: "7.3", table: "14"}
heading: {es: Caso, eu: Kasua}
alternatives: true
# Section 7.2.2: the vapours may be fugitive or captured. Each row gives only some of what creosote emits.
covers: {subject: solvent-loss, route: either, emits: [anthracene, naphthalene, PAH, PAH-EPER]}
activities:
  creosote: {unit: kg, usual: consumable, label: {es: Creosota consumida, eu: Kontsumitutako kreosota}}
  wood: {unit: m3, usual: wood, label: {es: Madera tratada, eu: Tratatutako zura}}
columns:
  NMVOC: {notes: [far-apart]}
  anthracene: {unit: kg/m3}
  naphthalene: {unit: kg/m3}
  PAH: {unit: mg/kg}
  PAH-EPER: {unit: mg/kg}
rows:
  - group: {es: COVNM por creosota (Corinair), eu: "NMVOC, kreosotaren arabera (Corinair)"}
  - {id: uncontrolled, label: {es: Sin control, eu: Kontrolik gabe}, unit: g/kg, quality: D, notes: [unknown-pretreatment, content], covers: {reference: {creosote: [reference/wood/creosote]}}, cells: {NMVOC: 150}}
  - {id: managed, label: {es: Con PGD, eu: PGDarekin}, unit: g/kg, quality: D, controlled: true, notes: [unknown-pretreatment, pgd, content], covers: {reference: {creosote: [reference/wood/creosote/PAH]}}, cells: {NMVOC: 145}}
  - {id: enclosed, label: {es: Con PGD y confinamiento, eu: PGDarekin eta konfinatuta}, unit: g/kg, quality: D, controlled: true, notes: [unknown-pretreatment, pgd], covers: {reference: {creosote: [reference/wood/creosote/PAH]}}, cells: {NMVOC: 50}}
  - group: {es: "COVNM por madera, sin control (AP-42)", eu: "NMVOC, zuraren arabera, kontrolik gabe (AP-42)"}
  - {id: no-pretreatment, label: {es: Sin pretratamiento, eu: Aurretratamendurik gabe}, unit: kg/m3, quality: E, cells: {NMVOC: 0.01184}}
  - {id: boulton, label: {es: Proceso Boulton, eu: Boulton prozesua}, unit: kg/m3, quality: E, cells: {NMVOC: 0.0928}}
  - group: {es: "Antraceno y naftaleno, sin control (AP-42)", eu: "Antrazenoa eta naftalenoa, kontrolik gabe (AP-42)"}
  - {id: aromatics-no-pretreatment, label: {es: Sin pretratamiento, eu: Aurretratamendurik gabe}, quality: E, cells: {anthracene: 2.56e-7, naphthalene: 7.36e-5}}
  - {id: aromatics-boulton, label: {es: Proceso Boulton, eu: Boulton prozesua}, quality: E, cells: {anthracene: 2.08e-6, naphthalene: 1.26e-3}}
  - group: {es: HAP (Corinair), eu: HAP (Corinair)}
  - {id: pah, label: {es: Pretratamiento y control desconocidos, eu: Aurretratamendu eta kontrol ezezagunak}, quality: E, notes: [two-sums], covers: {reference: {creosote: [reference/wood/creosote]}}, cells: {PAH: 1.25, PAH-EPER: 98.5}}
notes:
  unknown-pretreatment: {es: No se sabe con qué pretratamiento., eu: Ez da jakina zer aurretratamendurekin lortu zen.}
  pgd:
    es: La guía no explica la sigla PGD. Aquí se lee como plan de gestión de disolventes.
    eu: Gidak ez du PGD sigla azaltzen. Hemen disolbatzaileak kudeatzeko plan gisa irakurri da.
  far-apart:
    es: Los COVNM se calculan por creosota o por madera, nunca de las dos maneras. Por madera sale una cifra mucho menor, y su factor es de peor calidad.
    eu: NMVOC kreosotaren arabera edo zuraren arabera kalkulatzen da, inoiz ez bi eratara. Zuraren arabera askoz zifra txikiagoa ateratzen da, eta faktorea kalitate txarragokoa da.
    warn: true
  two-sums:
    es: HAP-4 es la suma que pide E-PRTR, y HAP-6 la que pedía EPER. Se notifica una de las dos, y nunca se suman.
    eu: HAP-4 E-PRTRk eskatzen duen batura da, eta HAP-6, EPERek eskatzen zuena. Bietako bat jakinarazten da; ez dira inoiz batzen.
    warn: true
corrections:
  content:
    status: doubtful
    printed: 150 g/kg; 145 g/kg
    text:
      es: Este factor supera los COVNM que, según el texto de la guía, contiene la creosota, en torno al 10 %. Se usa tal como está impreso.
      eu: Gidako testuaren arabera, kreosotak % 10 inguru NMVOC du, eta faktore hau hori baino handiagoa da. Gidan dagoen bezala erabiltzen da.
