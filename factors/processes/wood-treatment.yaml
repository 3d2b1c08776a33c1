name: {es: Tratamiento de la madera, eu: Zuraren tratamendua}
about:
  es: Aplica un protector a la madera, en autoclave, por inmersión o de otro modo, y la deja secar. Cada protector va aparte.
  eu: Zurari babesgarri bat ematen dio, autoklabean, murgilduta edo beste era batera, eta zura lehortzen uzten du. Babesgarri bakoitza bereiz kalkulatzen da.
page: non-ippc/wood-preservation.md#process
route: either
asks:
  preservative:
    label: {es: "¿Qué protector se usa?", eu: "Zer babesgarri erabiltzen da?"}
    options:
      creosote: {es: Creosota, eu: Kreosota}
      solvent: {es: Uno en disolvente orgánico, eu: Disolbatzaile organikoduna}
      cca: {es: "Uno al agua, con cobre, cromo y arsénico (CCA)", eu: "Ur-oinarrikoa, kobre, kromo eta artsenikoarekin (CCA)"}
      copper-chromium: {es: "Uno al agua, con cobre y cromo", eu: "Ur-oinarrikoa, kobre eta kromoarekin"}
      copper: {es: "Uno al agua, con cobre", eu: "Ur-oinarrikoa, kobrearekin"}
      water: {es: "Uno al agua, sin esos metales", eu: "Ur-oinarrikoa, metal horiek gabe"}
  balance:
    label: {es: "Tengo el balance del disolvente, con lo que entra y lo que sale", eu: "Disolbatzailearen balantzea daukat, sarrerekin eta irteerekin"}
    hint: {es: Describe tu planta mejor que un factor., eu: Balantzeak faktore batek baino hobeto islatzen du zure planta.}
    when: {preservative: solvent}
  creosote_control:
    label: &control {es: "¿Qué se hace para que escapen menos vapores?", eu: "Zer egiten da lurrun gutxiagok ihes egin dezan?"}
    when: {preservative: creosote}
    options: &controls
      none: {es: Nada en especial, eu: Ezer berezirik ez}
      managed: {es: Se sigue un plan de gestión de disolventes, eu: Disolbatzaileak kudeatzeko plan bat betetzen da}
      enclosed: {es: "Se sigue un plan, y se trabaja en un recinto cerrado", eu: "Plan bat betetzen da, eta gune itxi batean lan egiten da"}
  solvent_control:
    label: *control
    when: {balance: false}
    options: *controls
  boulton:
    label: {es: "Antes se seca la madera en creosota caliente y con vacío (proceso Boulton)", eu: "Aurretik, zura kreosota berotan eta hutsean lehortzen da (Boulton prozesua)"}
    when: {preservative: creosote}
  creosote:
    label: {es: Creosota gastada en el año, eu: Urtean gastatutako kreosota}
    when: {preservative: creosote}
    unit: kg
  solvent:
    label: {es: Disolvente gastado en el año, eu: Urtean gastatutako disolbatzailea}
    hint:
      es: El que lleva el protector, según su ficha, más el que se añade.
      eu: Babesgarriak daraman disolbatzailea (fitxan ageri da) gehi eransten zaiona.
    when: {preservative: solvent}
    unit: kg
  product:
    label: {es: Protector gastado en el año, eu: Urtean gastatutako babesgarria}
    when: &water {preservative: [cca, copper-chromium, copper, water]}
    unit: kg
  wood:
    label: {es: Madera tratada en el año, eu: Urtean tratatutako zura}
    when: {preservative: [creosote, cca]}
    unit: m3
parts:
  # Its NMVOC is by the creosote. The guide's other way, by the wood, has the worse quality.
  creosoting:
    table: non-ippc/wood-creosote
    when: {preservative: creosote}
    rows:
      - {row: uncontrolled, label: &treatment {es: Impregnación y secado, eu: Inpregnatzea eta lehortzea}, amount: $creosote, when: {creosote_control: none}}
      - {row: managed, label: *treatment, amount: $creosote, when: {creosote_control: managed}}
      - {row: enclosed, label: *treatment, amount: $creosote, when: {creosote_control: enclosed}}
      - {row: aromatics-no-pretreatment, label: *treatment, amount: $wood, when: {boulton: false}}
      - {row: aromatics-boulton, label: *treatment, amount: $wood, when: {boulton: true}}
      - {row: pah, label: *treatment, amount: $creosote}
  vapours:
    table: non-ippc/wood-solvent
    when: {balance: false}
    amount: $solvent
    rows:
      - {row: uncontrolled, label: *treatment, when: {solvent_control: none}}
      - {row: managed, label: *treatment, when: {solvent_control: managed}}
      - {row: enclosed, label: *treatment, when: {solvent_control: enclosed}}
  plan:
    label: {es: Balance del disolvente, eu: Disolbatzailearen balantzea}
    when: {balance: true}
    calculator: solvent-plan
    set: {i1: $solvent}
    ask:
      o1:
        label: {es: Disolvente que salió por chimenea, eu: Tximiniatik atera zen disolbatzailea}
        hint: {es: "Masa de disolvente, no de carbono. Si no hay chimenea, escribe 0.", eu: "Disolbatzailearen masa, ez karbonoarena. Tximiniarik ez badago, idatzi 0."}
        kind: total
      o5: {label: {es: Disolvente destruido o retenido al depurar el aire, eu: Airea araztean suntsitu edo atxikitako disolbatzailea}, kind: total}
      o6: {label: {es: Disolvente entregado como residuo, eu: Hondakin gisa entregatutako disolbatzailea}, kind: total}
      o2: {label: {es: Disolvente que se fue con el agua, eu: Urarekin joan zen disolbatzailea}, kind: total, folded: true}
      o3: {label: {es: Disolvente que quedó en la madera, eu: Zurean geratu zen disolbatzailea}, kind: total, folded: true}
      o8: {label: {es: Disolvente recuperado y guardado, eu: Berreskuratu eta gordetako disolbatzailea}, kind: total, folded: true}
  water_borne:
    table: non-ippc/wood-water-borne
    when: *water
    emits:
      - {when: {preservative: copper-chromium}, pollutants: [Cr, Cu]}
      - {when: {preservative: copper}, pollutants: [Cu]}
    rows: [{row: uncontrolled, label: *treatment, amount: $product}]
  salts:
    table: non-ippc/wood-cca
    when: {preservative: cca}
    rows: [{row: empty-cell, label: *treatment, amount: $wood}]
cautions:
  - when: {creosote_control: [managed, enclosed]}
    text:
      es: La guía no dice cuánto bajan el antraceno, el naftaleno y los HAP con tus medidas, así que no se descuenta nada.
      eu: Gidak ez du esaten zure neurri zuzentzaileekin zenbat murrizten diren antrazenoa, naftalenoa eta HAPak; beraz, ez da ezer kentzen.
  - when: {preservative: cca}
    text:
      es: Los factores del cromo y del cobre son del proceso de célula vacía, sin depuración. La guía no da otros.
      eu: Kromoaren eta kobrearen faktoreak zelula hutseko prozesuarenak dira, arazketarik gabe. Gidak ez du besterik ematen.
example: {preservative: creosote, creosote_control: enclosed, creosote: 900000, wood: 12000}
