# The names themselves are the `synonyms` of common/pollutants.yaml. A row's notes show beside them.
title: {es: Números y fórmulas de los compuestos, eu: Konposatuen zenbakiak eta formulak}
source: {section: {es: anexo III, eu: III. eranskina}}
heading: {es: Contaminante, eu: Poluitzailea}
columns:
  number: {type: text, label: {es: N.º, eu: Zk.}}
  formula: {type: text, label: {es: Fórmula, eu: Formula}}
rows:
  - {id: HCFC, cells: {number: "14"}, notes: [one-member]}
  - {id: CFC, cells: {number: "15"}, notes: [one-member]}
  - {id: halons, cells: {number: "16", formula: CCl₂F₂}, notes: [halons]}
  - {id: aldrin, cells: {number: "26", formula: C₁₂H₈Cl₆}, notes: [unreadable]}
  - {id: chlordane, cells: {number: "28", formula: C₁₀H₆Cl₈}, notes: [unreadable]}
  - {id: chlordecone, cells: {number: "29", formula: C₁₀Cl₁₀O}}
  - {id: DDT, cells: {number: "33", formula: C₁₄H₉Cl₅}, notes: [unreadable, ddt]}
  - {id: dieldrin, cells: {number: "36", formula: C₁₂H₈Cl₆O}, notes: [unreadable]}
  - {id: endrin, cells: {number: "39", formula: C₁₂H₈Cl₆O}, notes: [unreadable]}
  - {id: heptachlor, cells: {number: "41", formula: C₁₀H₅Cl₇}}
  - {id: lindane, cells: {number: "45", formula: C₆H₆Cl₆}, notes: [unreadable, hch]}
  - {id: mirex, cells: {number: "46", formula: C₁₀Cl₁₂}}
  - {id: pentachlorobenzene, cells: {number: "48", formula: C₆HCl₅}, notes: [pcp]}
  - {id: PCB, cells: {number: "50", formula: C₁₂H₁₀₋ₓClₓ}, notes: [marks]}
  - {id: tetrachloroethane, cells: {number: "56", formula: C₂H₂Cl₄}, notes: [tce]}
  - {id: toxaphene, cells: {number: "59", formula: C₁₀H₂₂Cl₈}, notes: [toxaphene]}
  - {id: vinyl-chloride, cells: {number: "60", formula: C₂H₃Cl}}
  - {id: anthracene, cells: {number: "61", formula: C₁₄H₁₀}}
  - {id: ethylene-oxide, cells: {number: "66", formula: C₂H₄O}, notes: [unreadable]}
  - {id: naphthalene, cells: {number: "68", formula: C₁₀H₈}}
  - {id: DEHP, cells: {number: "70", formula: C₂₄H₃₈O₄}, notes: [dehp]}
  - {id: PAH, cells: {number: "72"}, notes: [pah]}
  - {id: asbestos, cells: {number: "81", formula: H₈Mg₆O₁₈Si₄; H₂Fe₃Na₂O₁₅Si}}
  - {id: hexabromobiphenyl, cells: {number: "90"}}
notes:
  one-member:
    es: Los nombres son de un solo compuesto. El contaminante abarca toda la familia.
    eu: Izenak konposatu bakar batenak dira. Poluitzaileak familia osoa hartzen du.
  unreadable:
    es: Faltan los nombres cuyas letras griegas no se leen en la guía.
    eu: Izen batzuk falta dira, haien letra grekoak ezin baitira gidan irakurri.
  hch:
    es: Algunos nombres, como HCH o BHC, valen también para el hexaclorociclohexano, que se notifica aparte con el número 44.
    eu: Izen batzuek, hala nola HCH edo BHC, hexakloroziklohexanorako ere balio dute; hura bereiz jakinarazten da, 44. zenbakiarekin.
  marks:
    es: La guía no explica las marcas «t» y «c».
    eu: Gidak ez ditu «t» eta «c» markak azaltzen.
  tce:
    es: En las tablas de este sitio, TCE es otro contaminante, el 1,1,1-tricloroetano.
    eu: Gune honetako tauletan, TCE beste poluitzaile bat da, 1,1,1-trikloroetanoa.
  pah:
    es: "Se suman cuatro: el indeno(1,2,3-cd)pireno, el benzo(a)pireno, el benzo(b)fluoranteno y el benzo(k)fluoranteno."
    eu: "Lau hauek batzen dira: indeno(1,2,3-cd)pirenoa, bentzo(a)pirenoa, bentzo(b)fluorantenoa eta bentzo(k)fluorantenoa."
corrections:
  halons:
    status: doubtful
    printed: "Halones: CCl₂F₂"
    text:
      es: La fórmula y los nombres que la guía da para los halones son los del CFC-12. Ese gas es un clorofluorocarburo, el número 15.
      eu: Gidak haloietarako ematen dituen formula eta izenak CFC-12 gasarenak dira. Gas hori klorofluorokarburo bat da, 15. zenbakia.
  ddt:
    status: doubtful
    printed: 1,1-Dichloro-2-(o-chlorophenyl)-2-(p-chlorophenyl)ethane
    text:
      es: Entre los nombres del DDT, los de un 1,1-dicloroetano describen una molécula con cuatro cloros, y el DDT tiene cinco.
      eu: DDTren izenen artean, 1,1-dikloroetano bati dagozkionek lau kloroko molekula bat deskribatzen dute, eta DDTk bost ditu.
  pcp:
    status: doubtful
    printed: QCB PCP
    text:
      es: La guía da PCP como nombre del pentaclorobenceno. En la lista de umbrales es el pentaclorofenol, el número 49.
      eu: Gidak PCP ematen du pentaklorobentzenoaren izen gisa. Muga-balioen zerrendan pentaklorofenola da, 49. zenbakia.
  toxaphene:
    status: doubtful
    printed: C₁₀H₂₂Cl₈
    text:
      es: La fórmula del toxafeno no parece correcta, porque diez carbonos no admiten tantos átomos de hidrógeno y cloro.
      eu: Toxafenoaren formulak ez dirudi zuzena, hamar karbonok ez baitute hainbeste hidrogeno- eta kloro-atomo onartzen.
  dehp:
    status: doubtful
    printed: Di-2-ethyl hexyl azelate; Di-2 ethyl hexyl adipate; Bi(2-ethylhexyl)trimellitate ester
    text:
      es: Entre los nombres del DEHP hay un azelato, un adipato y un trimelitato, que no son ftalatos.
      eu: DEHPren izenen artean azelato bat, adipato bat eta trimelitato bat daude, eta horiek ez dira ftalatoak.
