title: {es: Guías de la serie y actividades que cubren, eu: "Bildumako gidak, eta bakoitzak hartzen dituen jarduerak"}
source: {guide: non-ippc, section: {es: anexo V, eu: V. eranskina}}
also_in:
  - {guide: pulp-paper, section: {es: anexo V, eu: V. eranskina}}
  - {guide: non-ferrous, section: {es: anexo V, eu: V. eranskina}}
heading: {es: Guía y actividad, eu: Gida eta jarduera}
columns:
  capacity: {type: text, label: {es: Capacidad, eu: Ahalmena}}
  codes: {type: text, label: IPPC / EPER / E-PRTR}
rows:
  - group: {es: Acero, eu: Altzairua}
  - id: steel
    label: {es: "Arrabio o acero bruto, de fusión primaria o secundaria, con su colada continua", eu: "Burdinurtua edo altzairu gordina, lehen edo bigarren urtzekoa, galdaketa jarraituarekin"}
    cells: {capacity: "2,5 t/h", codes: 2.2 / 2.2 / 2b}
  - group: {es: Agroalimentaria y ganadera, eu: Nekazaritzako elikagaiak eta abeltzaintza}
  - id: slaughterhouses
    label: {es: Mataderos, eu: Hiltegiak}
    cells: {capacity: {es: 50 t/día de canales, eu: 50 t kanal egunean}, codes: 9.1 / 6.4 / 8a}
  - id: animal-food
    label: {es: "Alimentos de materia prima animal, salvo la leche", eu: "Animalia-lehengaiekin egindako elikagaiak, esnea izan ezik"}
    notes: [drinks]
    cells: {capacity: {es: 75 t/día de producto acabado, eu: 75 t produktu amaitu egunean}, codes: 9.1 / 6.4 / 8a}
  - id: vegetable-food
    label: {es: Alimentos de materia prima vegetal, eu: Landare-lehengaiekin egindako elikagaiak}
    notes: [drinks]
    cells: {capacity: {es: "300 t/día de producto acabado, en media trimestral", eu: "300 t produktu amaitu egunean, hiruhileko batez bestekoan"}, codes: 9.1 / 6.4 / 8a}
  - id: milk
    label: {es: Tratamiento y transformación de leche, eu: Esnea tratatzea eta eraldatzea}
    cells: {capacity: {es: "200 t/día recibidas, en media anual", eu: "200 t jasota egunean, urteko batez bestekoan"}, codes: 9.1 / 6.4 / 8a}
  - id: carcasses
    label: {es: Eliminar o aprovechar canales y restos animales, eu: Kanalak eta animalia-hondarrak ezabatzea edo aprobetxatzea}
    cells: {capacity: {es: 10 t/día, eu: 10 t/egun}, codes: 9.2 / 6.5 / 5e}
  - id: livestock
    label: {es: Cría intensiva de aves o cerdos, eu: Hegaztien edo txerrien hazkuntza intentsiboa}
    notes: [livestock]
    cells: {capacity: {es: "40.000 plazas de ponedoras, o su equivalente en otras aves", eu: "40.000 oilo errulerentzako lekua, edo beste hegazti batzuen kopuru baliokidearentzakoa"}, codes: 9.3 / 6.6 / 7a}
  - group: {es: Cal, eu: Karea}
  - id: lime
    label: {es: Cal en horno rotatorio, eu: Karea labe birakarian}
    notes: [kilns]
    cells: {capacity: {es: 50 t/día, eu: 50 t/egun}, codes: 3.1 / 3.1 / 3c}
  - group: {es: Cemento, eu: Zementua}
  - id: cement
    label: {es: Cemento o clínker en horno rotatorio, eu: Zementua edo klinkerra labe birakarian}
    notes: [kilns]
    cells: {capacity: {es: 500 t/día, eu: 500 t/egun}, codes: 3.1 / 3.1 / 3c}
  - group: {es: Productos cerámicos, eu: Produktu zeramikoak}
  - id: ceramics
    label: {es: "Cerámica cocida: tejas, ladrillos, refractarios, azulejos y piezas ornamentales o domésticas", eu: "Zeramika egosia: teilak, adreiluak, erregogorrak, azulejuak eta apaintzeko edo etxeko piezak"}
    notes: [ceramics]
    cells: {capacity: {es: "75 t/día, o un horno de 4 m³ cargado a 300 kg/m³", eu: "75 t/egun, edo 4 m³-ko labea, 300 kg/m³-ko kargarekin"}, codes: 3.5 / 3.5 / 3g}
  - group: {es: Combustión, eu: Errekuntza}
  - id: combustion
    label: {es: Centrales eléctricas y otras instalaciones de combustión, eu: Zentral elektrikoak eta beste errekuntza-instalazio batzuk}
    notes: [combustion]
    cells: {capacity: {es: 50 MW térmicos, eu: 50 MW termiko}, codes: 1.1 / 1.1 / 1c}
  - id: coke
    label: {es: Coquerías, eu: Koketegiak}
    cells: {codes: 1.3 / 1.3 / 1d}
  - id: gasification
    label: {es: Gasificación y licuefacción, eu: Gasifikazioa eta likidotzea}
    notes: [added]
    cells: {codes: — / — / 1b}
  - id: coal-mills
    label: {es: Laminadores de carbón, eu: Ikatz-ijezkailuak}
    notes: [added]
    cells: {capacity: 1 t/h, codes: — / — / 1e}
  - id: coal-products
    label: {es: Productos del carbón y combustibles sólidos sin humo, eu: Ikatz-produktuak eta kerik gabeko erregai solidoak}
    notes: [added]
    cells: {codes: — / — / 1f}
  - group: {es: Refinerías de petróleo y de gas, eu: Petrolio- eta gas-findegiak}
  - id: refineries
    label: {es: Refino de petróleo o de crudo; gas combustible que no sea gas natural ni GLP, eu: "Petrolioa edo gordina fintzea; gas erregaiak, gas naturala eta PGL izan ezik"}
    notes: [refineries]
    cells: {codes: 1.2 / 1.2 / 1a}
  - group: {es: Fundición férrea, eu: Burdin galdaketa}
  - id: iron-foundries
    label: {es: Fundiciones de metales ferrosos, eu: Burdin metalen galdategiak}
    cells: {capacity: {es: 20 t/día, eu: 20 t/egun}, codes: 2.4 / 2.4 / 2d}
  - group: {es: Gestión de residuos, eu: Hondakinen kudeaketa}
  - id: hazardous-waste
    label: {es: "Valorizar residuos peligrosos, también aceites usados, o eliminarlos fuera de un vertedero", eu: "Hondakin arriskutsuak balorizatzea, olio erabiliak barne, edo hondakindegitik kanpo ezabatzea"}
    cells: {capacity: {es: 50 t/día en las guías EPER; 10 t/día recibidas en la lista de 2007, eu: 50 t/egun EPER gidetan; 10 t jasota egunean 2007ko zerrendan}, codes: 5.1 / 5.1 / 5a}
  - id: other-waste
    label: {es: Eliminar residuos no peligrosos, eu: Hondakin ez-arriskutsuak ezabatzea}
    notes: [added]
    cells: {capacity: {es: 50 t/día, eu: 50 t/egun}, codes: 5.3 / 5.3 / 5c}
  - id: landfills
    label: {es: "Vertederos, salvo los de inertes", eu: "Hondakindegiak, hondakin geldoetarakoak izan ezik"}
    notes: [landfills]
    cells: {capacity: {es: "10 t/día recibidas, o 25.000 t en total", eu: "10 t jasota egunean, edo 25.000 t guztira"}, codes: 5.4 / 5.4 / 5d}
  - group: {es: Incineración de residuos no peligrosos, eu: Hondakin ez-arriskutsuen errausketa}
  - id: incineration
    label: {es: "Incineradoras sujetas a la Directiva 2000/76/CE, de 4 de diciembre", eu: Abenduaren 4ko 2000/76/EE Zuzentarauaren mendeko errauste-plantak}
    notes: [added]
    cells: {capacity: 3 t/h, codes: 5.2 / 5.2 / 5b}
  - group: {es: Metalurgia no férrea, eu: Ez-burdinazko metalurgia}
  - id: crude-metals
    label: {es: "Metal en bruto de minerales, concentrados o materias secundarias, por vía metalúrgica, química o electrolítica", eu: "Metal gordina, mineraletatik, kontzentratuetatik edo lehengai sekundarioetatik, bide metalurgiko, kimiko edo elektrolitikoz"}
    notes: [added]
    cells: {codes: 2.5 / 2.5 / 2e}
  - id: metal-melting
    label: {es: "Fundir y alear metales no ferrosos, también los recuperados (refino, moldeo)", eu: "Ez-burdinazko metalak urtzea eta aleatzea, berreskuratuak barne (fintzea, moldaketa)"}
    cells: {capacity: {es: 4 t/día de plomo o cadmio; 20 t/día de los demás, eu: 4 t/egun berun edo kadmio; 20 t/egun gainerakoetan}, codes: 2.5 / 2.5 / 2e}
  - group: {es: Pasta y papel, eu: Orea eta papera}
  - id: pulp
    label: {es: Pasta de madera o de otras fibras, eu: Zurezko edo beste zuntz batzuetako orea}
    cells: {codes: 6.1 / 6.1 / 6a}
  - id: paper
    label: {es: Papel y cartón, eu: Papera eta kartoia}
    notes: [boards]
    cells: {capacity: {es: 20 t/día, eu: 20 t/egun}, codes: 6.1 / 6.1 / 6b}
  - id: wood-preservation
    label: {es: Conservación química de la madera y sus derivados, eu: Zuraren eta haren eratorrien kontserbazio kimikoa}
    notes: [added]
    cells: {capacity: {es: 50 m³/día, eu: 50 m³/egun}, codes: — / — / 6c}
  - group: {es: "Química: transformación química a escala industrial", eu: "Kimika: eraldaketa kimikoa industria-eskalan"}
  - id: organic-chemicals
    label: {es: Productos orgánicos de base, eu: Oinarrizko produktu organikoak}
    cells: {codes: 4.1 / 4.1 / 4a}
  - id: inorganic-chemicals
    label: {es: Productos inorgánicos de base, eu: Oinarrizko produktu inorganikoak}
    cells: {codes: 4.2 / 4.2 / 4b}
  - id: fertilisers
    label: {es: "Abonos de fósforo, nitrógeno o potasio, simples o compuestos", eu: "Fosforo-, nitrogeno- edo potasio-ongarriak, sinpleak edo konposatuak"}
    cells: {codes: 4.3 / 4.3 / 4c}
  - id: biocides
    label: {es: Fitosanitarios de base y biocidas, eu: Oinarrizko fitosanitarioak eta biozidak}
    cells: {codes: 4.4 / 4.4 / 4d}
  - id: medicines
    label: {es: "Medicamentos de base, por vía química o biológica", eu: "Oinarrizko botikak, bide kimiko edo biologikoz"}
    cells: {codes: 4.5 / 4.5 / 4e}
  - id: explosives
    label: {es: "Explosivos; en 2007, también pirotecnia", eu: "Lehergaiak; 2007an, piroteknia ere bai"}
    cells: {codes: 4.6 / 4.6 / 4f}
  - group: {es: Textil y curtidos, eu: Ehungintza eta larrugintza}
  - id: textiles
    label: {es: "Lavar, blanquear, mercerizar o teñir fibras y tejidos", eu: "Zuntzak eta ehunak garbitzea, zuritzea, mertzerizatzea edo tindatzea"}
    cells: {capacity: {es: 10 t/día, eu: 10 t/egun}, codes: 7.1 / 6.2 / 9a}
  - id: tanning
    label: {es: "Curtido de cueros; en 2007, también de pieles", eu: "Larruak ontzea; 2007an, larruazalak ere bai"}
    cells: {capacity: {es: 12 t/día de producto acabado, eu: 12 t produktu amaitu egunean}, codes: 8.1 / 6.3 / 9b}
  - group: {es: Transformación de metales férreos, eu: Burdin metalen eraldaketa}
  - id: hot-rolling
    label: {es: Laminación en caliente, eu: Beroko ijezketa}
    cells: {capacity: {es: 20 t/h de acero bruto, eu: 20 t altzairu gordin orduko}, codes: 2.3 / 2.3 / 2c}
  - id: forging
    label: {es: Forja con martillos, eu: Mailu bidezko forjaketa}
    cells: {capacity: {es: "50 kJ por martillo, con más de 20 MW térmicos", eu: "50 kJ mailuko, 20 MW termiko baino gehiagorekin"}, codes: 2.3 / 2.3 / 2c}
  - id: metal-coating
    label: {es: Capas protectoras de metal fundido, eu: Metal urtuzko babes-geruzak}
    cells: {capacity: {es: 2 t/h de acero bruto, eu: 2 t altzairu gordin orduko}, codes: 2.3 / 2.3 / 2c}
  - group: {es: Tratamiento superficial, eu: Gainazal-tratamendua}
  - id: plating
    label: {es: Tratamiento electrolítico o químico de metales y plásticos, eu: Metalen eta plastikoen tratamendu elektrolitikoa edo kimikoa}
    cells: {capacity: {es: "30 m³ de cubetas; en las guías EPER, también de líneas completas", eu: "30 m³ kubetetan; EPER gidetan, lerro osoetan ere bai"}, codes: 2.6 / 2.6 / 2f}
  - id: solvents
    label: {es: "Con disolventes orgánicos: apresto, estampación, revestimiento, desengrase, impermeabilización, pegado, lacado, limpieza o impregnación", eu: "Disolbatzaile organikoekin: prestaketa, estanpazioa, estaldura, koipegabetzea, iragazgaiztea, itsastea, lakatzea, garbiketa edo inpregnazioa"}
    cells: {capacity: {es: 150 kg/h o 200 t/año de disolvente, eu: "Disolbatzailea: 150 kg/h edo 200 t/urte"}, codes: 10.1 / 6.7 / 9c}
  - group: {es: Vidrio y fibras minerales, eu: Beira eta zuntz mineralak}
  - id: glass
    label: {es: Vidrio y fibra de vidrio, eu: Beira eta beira-zuntza}
    cells: {capacity: {es: 20 t/día de fusión, eu: 20 t urtuta egunean}, codes: 3.3 / 3.3 / 3e}
  - id: mineral-fibres
    label: {es: Fusión de minerales y fibras minerales, eu: Mineralak urtzea eta zuntz mineralak}
    notes: [added]
    cells: {capacity: {es: 20 t/día de fusión, eu: 20 t urtuta egunean}, codes: 3.4 / 3.4 / 3f}
notes:
  drinks: {es: La lista de 2007 incluye las bebidas., eu: 2007ko zerrendak edariak ere hartzen ditu.}
  livestock:
    es: La lista de 2007 habla de 40.000 plazas de aves, 2.000 de cerdos o 750 de cerdas.
    eu: 2007ko zerrendak 40.000 hegaztirentzako, 2.000 txerrirentzako edo 750 txerramarentzako lekua aipatzen du.
  kilns:
    es: La lista de 2007 añade los hornos de otro tipo, de clínker o de cal, con 50 t/día.
    eu: 2007ko zerrendak klinkerra edo karea egiteko beste labe mota batzuk ere hartzen ditu, 50 t/egun ahalmenarekin.
  ceramics:
    es: Las guías EPER unen las dos capacidades con «y/o». La lista de 2007 nombra el gres y la porcelana en lugar de las piezas ornamentales o domésticas.
    eu: EPER gidek «eta/edo» bidez lotzen dituzte bi ahalmenak. 2007ko zerrendak gresa eta portzelana aipatzen ditu, apaintzeko edo etxeko piezen ordez.
  combustion:
    es: Las guías EPER incluyen las centrales de régimen ordinario o especial que queman combustible fósil, residuos o biomasa. También la cogeneración y toda caldera, horno o generador de vapor de una industria, aunque no sea su actividad principal.
    eu: EPER gidek erregai fosila, hondakinak edo biomasa erretzen dituzten zentralak hartzen dituzte, araubide arruntekoak zein berezikoak. Baita kogenerazioa eta industria bateko galdara, labe edo lurrun-sorgailu oro ere, jarduera nagusia ez izan arren.
  added: {es: Solo figura en la lista de 2007., eu: 2007ko zerrendan bakarrik agertzen da.}
  refineries:
    es: Tienen guía propia en 2007. Antes estaban en la de combustión.
    eu: 2007an gida propioa dute. Lehenago, errekuntzaren gidan zeuden.
  landfills:
    es: La lista de 2007 excluye además los cerrados antes del 16 de julio de 2001, y los que ya terminaron el mantenimiento tras el cierre que pide el artículo 13 de la Directiva 1999/31/CE, de 26 de abril.
    eu: 2007ko zerrendak kanpoan uzten ditu, gainera, 2001eko uztailaren 16a baino lehen itxitakoak, eta apirilaren 26ko 1999/31/EE Zuzentarauaren 13. artikuluak eskatzen duen itxiera osteko mantentzea amaitu dutenak.
  boards:
    es: La lista de 2007 añade otros productos básicos de madera, como el aglomerado, el cartón comprimido y el contrachapado.
    eu: 2007ko zerrendak zurezko beste oinarrizko produktu batzuk gehitzen ditu, hala nola aglomeratua, kartoi konprimitua eta kontratxapatua.
