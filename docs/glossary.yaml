# The terms that the site uses in each language. docs/maintainers/translating.md explains the fields.
terms:
  abatement:
    es: depuración
    eu: arazketa
    means:
      es: Equipo o técnica que retira un contaminante del gas antes de soltarlo.
      eu: Gasa askatu aurretik hari poluitzaile bat kentzen dion ekipoa edo teknika.
    spanish:
      guides: {non-ferrous: "2.3", non-ippc: "3"}
    basque:
      guides: {diffuse-dust: "6"}
  accidental:
    es: emisión accidental
    eu: ustekabeko emisioa
    means:
      es: La que no viene del funcionamiento normal, como una fuga o una avería.
      eu: Ohiko funtzionamendutik ez datorren emisioa, hala nola ihes bat edo matxura bat.
  activity:
    es: dato de actividad
    eu: jarduera-datua
    means:
      es: La cantidad anual por la que se multiplica un factor.
      eu: Emisio-faktoreaz biderkatzen den urteko kantitatea.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3"}
  adt:
    es: tonelada seca al aire (ADt)
    eu: airean lehortutako tona (ADt)
    means:
      es: La unidad en que se cuenta la pasta producida.
      eu: Ekoitzitako orea zenbatzeko unitatea.
    spanish:
      guides: {pulp-paper: "4.1"}
    basque:
      guides: {pulp-paper: "4.1"}
  afterburner:
    es: postcombustión
    eu: errekuntza osagarria
    means:
      es: Quema de los gases a la salida de un horno.
      eu: Labe baten irteeran gasak erretzea.
    spanish:
      guides: {non-ferrous: "2.3"}
  auxiliary:
    es: auxiliar
    eu: osagarria
    means:
      es: Se dice del equipo o del combustible que apoya al principal.
      eu: Ekipo edo erregai nagusiari laguntzen diona.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "2.3", non-ippc: "9"}
    basque:
      guides: {pulp-paper: "5", diffuse-dust: "6"}
      avoid:
        laguntzailea: ["laguntzaile*"]
  bag-filter:
    es: filtro de mangas
    eu: mahuka-iragazkia
    means:
      es: Filtro que retiene el polvo en tubos de tela.
      eu: Hautsa oihalezko hodietan atxikitzen duen iragazkia.
    spanish:
      guides: {non-ferrous: "3.3", non-ippc: "3"}
    basque:
      guides: {diffuse-dust: "5"}
  bat:
    es: mejores técnicas disponibles
    eu: teknika erabilgarri onenak
    means:
      es: Las más eficaces para evitar o reducir emisiones, entre las que son viables.
      eu: Teknika bideragarrien artean, emisioak saihesteko edo murrizteko eraginkorrenak.
    spanish:
      guides: {pulp-paper: "foreword", non-ippc: "foreword"}
      also: [MTD]
    basque:
      guides: {diffuse-dust: "2"}
      avoid:
        teknika onenak: ["teknika onen*"]
      also: [TEO, MTD]
  binder:
    es: aglomerante
    eu: aglomeratzailea
    means:
      es: Resina u otro producto que une la arena de moldes y machos.
      eu: Moldeen eta arren harea lotzen duen erretxina edo beste produktu bat.
    spanish:
      guides: {non-ferrous: "5"}
    basque:
      guides: {diffuse-dust: "5"}
  biomass:
    es: biomasa
    eu: biomasa
    means:
      es: Materia de origen vegetal o animal, como las cortezas o el licor negro.
      eu: Landare- edo animalia-jatorriko materia, hala nola azalak edo likore beltza.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6"}
    basque:
      guides: {pulp-paper: "5"}
  black-liquor:
    es: licor negro
    eu: likore beltza
    means:
      es: El líquido que queda tras cocer la madera, y que se quema para recuperar los reactivos.
      eu: Zura egosi ondoren geratzen den likidoa; erreaktiboak berreskuratzeko erretzen da.
    spanish:
      guides: {pulp-paper: "5"}
    basque:
      guides: {pulp-paper: "5"}
  boiler:
    es: caldera
    eu: galdara
    means:
      es: Equipo que quema combustible para dar vapor o agua caliente.
      eu: Lurruna edo ur beroa sortzeko erregaia erretzen duen ekipoa.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "6", non-ippc: "9"}
    basque:
      guides: {pulp-paper: "5"}
  calculated:
    es: calculado (C)
    eu: kalkulatua (K)
    means:
      es: Obtenido con un factor, un balance u otro método aceptado.
      eu: Faktore, balantze edo beste metodo onartu batekin lortua.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "5"}
  coke-plant:
    es: coquería
    eu: koketegia
    means:
      es: Planta que convierte el carbón en coque.
      eu: Ikatza koke bihurtzen duen planta.
    spanish:
      guides: {pulp-paper: "V", non-ferrous: "V", non-ippc: "2"}
    basque:
      guides: {diffuse-dust: "4"}
      avoid:
        koke-labea: ["koke-labe*"]
  concentration:
    es: concentración
    eu: kontzentrazioa
    means:
      es: Cantidad de contaminante en un volumen de gas.
      eu: Gas-bolumen batean dagoen poluitzaile-kantitatea.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3", diffuse-dust: "2"}
  cupola:
    es: cubilote
    eu: kubilotea
    means:
      es: Horno vertical que funde metal con coque.
      eu: Metala kokearekin urtzen duen labe bertikala.
    spanish:
      guides: {non-ferrous: "2.3"}
  declaration:
    es: notificación
    eu: jakinarazpena
    means:
      es: Las cifras anuales que una instalación comunica a la Administración.
      eu: Instalazio batek Administrazioari jakinarazten dizkion urteko zifrak.
    spanish:
      guides: {pulp-paper: "1.2", non-ferrous: "1.2", non-ippc: "2"}
      avoid:
        declaración: ["declaraci*"]
    basque:
      guides: {pulp-paper: "1.2"}
      avoid:
        aitorpena: ["aitorpen*"]
  detection-limit:
    es: límite de detección
    eu: detekzio-muga
    means:
      es: La concentración más baja que el laboratorio distingue de cero.
      eu: Laborategiak zerotik bereizten duen kontzentraziorik txikiena.
  diffuse:
    es: emisión difusa
    eu: emisio lausoa
    means:
      es: La que no sale por un conducto, como el polvo de un acopio o de una pista.
      eu: Hodi batetik ateratzen ez den emisioa, hala nola pila bateko edo pista bateko hautsa.
    spanish:
      guides: {non-ippc: "8"}
    basque:
      guides: {diffuse-dust: "5"}
      avoid:
        emisio barreiatua: ["emisio barreiatu*"]
        hauts barreiatua: ["hauts barreiatu*"]
        barreiatua: ["barreiatua*", "barreiatue*"]
  emission:
    es: emisión
    eu: emisioa
    means:
      es: La salida de un contaminante al aire, y la masa que sale.
      eu: Poluitzaile bat airera ateratzea, eta ateratzen den masa.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "3.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "5", diffuse-dust: "5"}
      avoid:
        isurpena: ["isurpen*"]
        igorpena: ["igorpen*"]
  emission-limit:
    es: valor límite de emisión (VLE)
    eu: emisio-muga
    means:
      es: El máximo que un permiso o una norma deja emitir. No es un umbral.
      eu: Baimen batek edo arau batek gehienez isurtzen uzten duena. Ez da jakinarazteko muga-balioa.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "1.1", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "I"}
      avoid:
        emisioen muga-balioa: ["emisio* muga-balio*"]
  emission-point:
    es: foco de emisión
    eu: emisio-fokua
    means:
      es: El lugar por el que sale el gas; casi siempre, una chimenea.
      eu: Gasa ateratzen den lekua; ia beti, tximinia bat.
    spanish:
      guides: {pulp-paper: "II", non-ferrous: "4.2"}
    basque:
      guides: {pulp-paper: "II"}
  estimated:
    es: estimado (E)
    eu: zenbatetsia (Z)
    means:
      es: Obtenido con una suposición o con una opinión experta.
      eu: Suposizio batekin edo aditu baten iritziarekin lortua.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3"}
      avoid:
        estimatua: ["estimatu*"]
  facility:
    es: instalación
    eu: instalazioa
    means:
      es: La planta cuyas emisiones se notifican.
      eu: Emisioak jakinarazten dituen planta.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "1.1", non-ippc: "2"}
      also: [complejo]
    basque:
      guides: {pulp-paper: "1.1", diffuse-dust: "4"}
  factor:
    es: factor de emisión (FE)
    eu: emisio-faktorea (FE)
    means:
      es: Masa emitida por cada unidad de actividad.
      eu: Jarduera-unitate bakoitzeko isurtzen den masa.
    spanish:
      guides: {pulp-paper: "4", non-ferrous: "3.3", non-ippc: "2"}
      avoid:
        EF: [EF]
    basque:
      guides: {pulp-paper: "4", diffuse-dust: "6"}
      avoid:
        EF: [EF]
  flare:
    es: antorcha
    eu: zuzia
    means:
      es: Equipo que quema el gas captado.
      eu: Bildutako gasa erretzen duen ekipoa.
  flow:
    es: caudal
    eu: emaria
    means:
      es: Volumen de gas que pasa en una hora.
      eu: Ordubetean igarotzen den gas-bolumena.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "6", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "5"}
  fuel:
    es: combustible
    eu: erregaia
    means:
      es: Lo que se quema para obtener energía.
      eu: Energia lortzeko erretzen dena.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6", non-ippc: "9"}
    basque:
      guides: {pulp-paper: "4.2", diffuse-dust: "5"}
  fugitive:
    es: emisión fugitiva
    eu: ihes-emisioa
    means:
      es: La que se escapa sin que la recoja ninguna captación.
      eu: Inolako bilketa-sistemak jaso gabe ihes egiten duen emisioa.
    spanish:
      guides: {non-ferrous: "2.3", non-ippc: "7"}
    basque:
      guides: {diffuse-dust: "5"}
      avoid:
        emisio iheskorra: ["emisio iheskor*"]
        iheskorra: ["iheskor*"]
  furnace:
    es: horno
    eu: labea
    means:
      es: Equipo que calienta, funde o calcina un material.
      eu: Material bat berotzeko, urtzeko edo kiskaltzeko ekipoa.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "2.3", non-ippc: "V"}
    basque:
      guides: {pulp-paper: "5", diffuse-dust: "5"}
  gross-value:
    es: poder calorífico superior (PCS)
    eu: goiko berotze-ahalmena (GBA)
    means:
      es: Energía de un combustible, contando la de condensar su vapor de agua.
      eu: Erregai baten energia, ur-lurruna kondentsatzean askatzen dena barne.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6", non-ippc: "9"}
    basque:
      guides: {pulp-paper: "4.2"}
  gust:
    es: racha
    eu: haize-bolada
    means:
      es: Subida breve de la velocidad del viento.
      eu: Haizearen abiaduraren igoera laburra.
    spanish:
      avoid:
        punta de viento: ["punta* de viento"]
    basque:
      avoid:
        haize-punta: ["haize-punt*"]
  inorganic:
    es: inorgánico
    eu: inorganikoa
    means:
      es: Se dice del compuesto que no es orgánico, como el cloruro de hidrógeno.
      eu: Organikoa ez den konposatua; adibidez, hidrogeno kloruroa.
    spanish:
      guides: {pulp-paper: "1.2", non-ferrous: "1.2", non-ippc: "6"}
    basque:
      guides: {diffuse-dust: "5"}
      avoid:
        ez-organikoa: ["ez-organiko*"]
  landfill:
    es: vertedero
    eu: hondakindegia
    means:
      es: Depósito definitivo de residuos.
      eu: Hondakinen behin betiko biltegia.
    spanish:
      guides: {pulp-paper: "4.3", non-ferrous: "V", non-ippc: "V"}
    basque:
      guides: {pulp-paper: "4.3"}
      avoid:
        zabortegia: ["zabortegi*"]
  lime-kiln:
    es: horno de cal
    eu: kare-labea
    means:
      es: Horno que regenera la cal de una fábrica Kraft.
      eu: Kraft fabrika batean karea birsortzen duen labea.
    spanish:
      guides: {pulp-paper: "5"}
    basque:
      guides: {pulp-paper: "5"}
  mass-balance:
    es: balance de masas
    eu: masa-balantzea
    means:
      es: Cálculo que deduce la emisión comparando lo que entra con lo que sale.
      eu: Sartzen eta ateratzen dena alderatuz emisioa ondorioztatzeko kalkulua.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3"}
      avoid:
        materia-balantzea: ["materia-balantze*"]
  maximum:
    es: máximo
    eu: gehienezkoa
    means:
      es: El valor más alto que se admite o que puede darse.
      eu: Onartzen den edo gerta daitekeen baliorik handiena.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "1.1", non-ippc: "2"}
    basque:
      guides: {diffuse-dust: "2"}
      avoid:
        gehienekoa: ["gehieneko*"]
  measured:
    es: medido (M)
    eu: neurtua (N)
    means:
      es: Obtenido de mediciones con un método normalizado o aceptado.
      eu: Metodo normalizatu edo onartu batekin egindako neurketetatik lortua.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3"}
  moisture:
    es: humedad
    eu: hezetasuna
    means:
      es: El agua que lleva un gas o un material.
      eu: Gas batek edo material batek duen ura.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6", non-ippc: "3"}
    basque:
      guides: {pulp-paper: "5", diffuse-dust: "8"}
  monitor:
    es: monitor en continuo
    eu: monitore jarraitua
    means:
      es: Equipo fijo que mide sin pausa el gas de un foco.
      eu: Foku bateko gasa etengabe neurtzen duen ekipo finkoa.
    spanish:
      guides: {pulp-paper: "II", non-ferrous: "II"}
      avoid:
        medidor en continuo: ["medidor* en continuo"]
        medidor automático: ["medidor* automátic*"]
        analizador en continuo: ["analizador* en continuo"]
    basque:
      guides: {pulp-paper: "II"}
      avoid:
        neurgailu jarraitua: ["neurgailu jarraitu*"]
        neurgailu automatikoa: ["neurgailu automatiko*"]
        analizagailu jarraitua: ["analizagailu jarraitu*"]
  negligible:
    es: despreciable
    eu: arbuiagarria
    means:
      es: Tan pequeño que la guía lo toma como cero.
      eu: Oso txikia denez, gidak zerotzat hartzen duena.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6"}
    basque:
      guides: {pulp-paper: "4.2"}
  net-value:
    es: poder calorífico inferior (PCI)
    eu: beheko berotze-ahalmena (BBA)
    means:
      es: Energía de un combustible, sin la de condensar su vapor de agua. Es la que usan los factores.
      eu: Erregai baten energia, ur-lurruna kondentsatzean askatzen dena kontatu gabe. Faktoreek hori erabiltzen dute.
    spanish:
      guides: {pulp-paper: "4.2", non-ferrous: "6", non-ippc: "9"}
    basque:
      guides: {pulp-paper: "4.2"}
  non-ferrous:
    es: metal no férreo
    eu: ez-burdinazko metala
    means:
      es: El que no es hierro ni una aleación suya, como el cobre, el aluminio o el zinc.
      eu: Burdina edo haren aleazioa ez den metala; adibidez, kobrea, aluminioa edo zinka.
    basque:
      guides: {diffuse-dust: "4"}
      avoid:
        burdinaz besteko metala: ["burdinaz beste*"]
        metal ez-ferrosoa: ["ez-ferroso*"]
  normal-cubic-metre:
    es: metro cúbico normal (Nm³)
    eu: metro kubiko normala (Nm³)
    means:
      es: Un metro cúbico de gas a cero grados y una atmósfera.
      eu: Metro kubiko bat gas, zero gradutan eta atmosfera batean.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "6", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3"}
  paved-road:
    es: vial pavimentado
    eu: errepide zolatua
    means:
      es: Camino de asfalto o de hormigón.
      eu: Asfaltozko edo hormigoizko bidea.
    basque:
      guides: {diffuse-dust: "7"}
      avoid:
        bide zolatua: ["bide zolatu*", "zolatutako bide*"]
      also: [zolatutako errepidea]
  permit:
    es: autorización ambiental integrada (AAI)
    eu: ingurumen-baimen integratua
    means:
      es: El permiso único de una instalación IPPC.
      eu: IPPC instalazio baten baimen bakarra.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "1.1", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.1"}
      avoid:
        ingurumen-baimen bateratua: ["ingurumen* baimen bateratu*"]
  pollutant:
    es: contaminante
    eu: poluitzailea
    means:
      es: Sustancia cuya emisión se notifica.
      eu: Jakinarazpenean sartzen den substantzia bakoitza.
    spanish:
      guides: {pulp-paper: "1.3", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.3", diffuse-dust: "2"}
      avoid:
        kutsatzailea: ["kutsatzaile*"]
  polluting-activity:
    es: actividad potencialmente contaminadora de la atmósfera (APCA)
    eu: atmosfera kutsa dezakeen jarduera
    means:
      es: La que figura en el catálogo estatal de esas actividades.
      eu: Mota horretako jardueren Estatuko katalogoan ageri dena.
    spanish:
      guides: {pulp-paper: "I", non-ferrous: "I", non-ippc: "I"}
    basque:
      guides: {diffuse-dust: "2"}
      also: [atmosfera polui dezakeen jarduera]
  population-equivalent:
    es: habitante equivalente
    eu: biztanle baliokidea
    means:
      es: Unidad que mide la carga orgánica de un agua residual.
      eu: Hondakin-uren karga organikoa neurtzeko unitatea.
    spanish:
      guides: {non-ippc: "2"}
  precipitator:
    es: electrofiltro
    eu: elektroiragazkia
    means:
      es: Filtro que retiene el polvo con un campo eléctrico.
      eu: Hautsa eremu elektriko baten bidez atxikitzen duen iragazkia.
    spanish:
      guides: {pulp-paper: "5"}
      avoid:
        precipitador electrostático: ["precipitador* electr*"]
    basque:
      guides: {pulp-paper: "5"}
      avoid:
        hauspeagailu elektrostatikoa: ["hauspeagailu elektrostatiko*"]
  pulp:
    es: pasta de papel
    eu: paper-orea
    means:
      es: Fibras de celulosa en agua, con las que se hace el papel.
      eu: Uretan dauden zelulosa-zuntzak, papera egiteko.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "V", non-ippc: "V"}
    basque:
      guides: {pulp-paper: "1.1", diffuse-dust: "4"}
  quarry:
    es: cantera
    eu: harrobia
    means:
      es: Explotación de roca a cielo abierto.
      eu: Aire zabaleko harri-ustiategia.
    spanish:
      guides: {non-ippc: "3"}
    basque:
      guides: {diffuse-dust: "5"}
  rectangular:
    es: rectangular
    eu: laukizuzena
    means:
      es: Se dice del conducto cuya sección es un rectángulo.
      eu: "Hodiez: sekzioak laukizuzen-forma duena."
    spanish:
      guides: {pulp-paper: "III", non-ferrous: "III", non-ippc: "II"}
    basque:
      guides: {pulp-paper: "III"}
      avoid:
        angeluzuzena: ["angeluzuzen*"]
  reference-factor:
    es: factor de referencia
    eu: erreferentziazko faktorea
    means:
      es: Factor de emisión que no viene de las guías, sino de otra publicación.
      eu: Gidetatik ez, baizik eta beste argitalpen batetik datorren emisio-faktorea.
    basque:
      avoid:
        erreferentziako faktorea: ["erreferentziako faktore*"]
        erreferentzia-faktorea: ["erreferentzia-faktore*"]
  replace:
    es: sustituir
    eu: ordeztu
    means:
      es: Poner una cifra en el lugar de otra, sin sumarlas.
      eu: Zifra bat beste baten lekuan jarri, biak batu gabe.
    spanish:
      guides: {pulp-paper: "1.1", non-ferrous: "1.1", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.1"}
      avoid:
        ordezkatu: [ordezka, "ordezkat*"]
  report:
    es: notificar
    eu: jakinarazi
    means:
      es: Comunicar a la Administración las emisiones de un año.
      eu: Urte bateko emisioen berri Administrazioari eman.
    spanish:
      guides: {pulp-paper: "1.2", non-ferrous: "1.2", non-ippc: "2"}
      avoid:
        declarar: ["declar*"]
    basque:
      guides: {pulp-paper: "1.2"}
      avoid:
        aitortu: [aitor, "aitort*"]
        deklaratu: ["deklara*"]
  sample:
    es: muestra
    eu: lagina
    means:
      es: Cada toma de una medición.
      eu: Neurketa bateko hartualdi bakoitza.
    spanish:
      guides: {pulp-paper: "0", non-ferrous: "6", non-ippc: "II"}
    basque:
      guides: {pulp-paper: "0", diffuse-dust: "2"}
  scrubber:
    es: lavador
    eu: garbigailua
    means:
      es: Equipo que retiene polvo o gases con un líquido.
      eu: Hautsa edo gasak likido baten bidez atxikitzen dituen ekipoa.
    spanish:
      guides: {pulp-paper: "4.1", non-ferrous: "6"}
      also: [scrubber]
    basque:
      guides: {pulp-paper: "4.1"}
      also: [scrubber]
  shipyard:
    es: astillero
    eu: ontziola
    means:
      es: Instalación que construye, pinta o repara buques.
      eu: Itsasontziak eraikitzeko, pintatzeko edo konpontzeko instalazioa.
    spanish:
      guides: {non-ippc: "8"}
  shot-blasting:
    es: granallado
    eu: granailatzea
    means:
      es: Limpieza de una pieza con un chorro de granalla.
      eu: Pieza bat granaila jaurtiz garbitzea.
    spanish:
      guides: {non-ferrous: "3.3", non-ippc: "8"}
    basque:
      avoid:
        granailaketa: ["granailaketa*"]
  silt:
    es: finos
    eu: finak
    means:
      es: La parte más fina del material de una pista.
      eu: Pista bateko materialaren zatirik xeheena.
    spanish:
      guides: {non-ippc: "3"}
    basque:
      guides: {diffuse-dust: "6"}
  solvent:
    es: disolvente
    eu: disolbatzailea
    means:
      es: Líquido orgánico que se evapora al pintar, limpiar o impregnar.
      eu: Pintatzean, garbitzean edo inpregnatzean lurruntzen den likido organikoa.
    spanish:
      guides: {pulp-paper: "V", non-ferrous: "5", non-ippc: "7"}
    basque:
      guides: {pulp-paper: "V"}
  solvent-plan:
    es: plan de gestión de disolventes
    eu: disolbatzaileak kudeatzeko plana
    means:
      es: La cuenta anual del disolvente que entra en una instalación y del que sale.
      eu: Instalazio batean urtean zenbat disolbatzaile sartzen eta ateratzen den jasotzen duen balantzea.
    spanish:
      guides: {non-ferrous: "2.3"}
      avoid:
        plan de disolventes: ["plan* de disolventes"]
      also: [PGD]
    basque:
      avoid:
        disolbatzaileen plana: ["disolbatzaileen plan*"]
        disolbatzaileen kudeaketa-plana: ["disolbatzaile* kudeaketa-plan*"]
      also: [PGD]
  source:
    es: fuente
    eu: iturria
    means:
      es: Cada cálculo que entra en la suma de una instalación.
      eu: Instalazio baten baturan sartzen den kalkulu bakoitza.
    spanish:
      guides: {pulp-paper: "4", non-ferrous: "1.3", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "4", diffuse-dust: "5"}
  stack:
    es: chimenea
    eu: tximinia
    means:
      es: Conducto por el que salen los gases.
      eu: Gasak ateratzen diren hodia.
    spanish:
      guides: {pulp-paper: "5", non-ferrous: "5", non-ippc: "II"}
    basque:
      guides: {pulp-paper: "5"}
  stockpile:
    es: acopio
    eu: pila
    means:
      es: Montón de material a granel.
      eu: Solteko materialaren meta.
    spanish:
      avoid:
        pila: [pila, pilas]
      other_senses: ["pila* de astillas", astillas se guardan en pilas]
    basque:
      guides: {pulp-paper: "4.1", diffuse-dust: "6"}
      avoid:
        pilaketa: ["pilaketa*"]
  threshold:
    es: umbral
    eu: muga-balioa
    means:
      es: Emisión anual por encima de la cual el dato pasa al registro europeo. No es un límite de emisión.
      eu: Urteko emisioa balio horretatik gorakoa bada, datua Europako erregistrora bidaltzen da. Ez da emisio-muga bat.
    spanish:
      guides: {pulp-paper: "1.2", non-ferrous: "1.2", non-ippc: "2"}
    basque:
      guides: {pulp-paper: "1.2"}
      avoid:
        atalasea: ["atalase*"]
      other_senses: ["atalase-abiadura*", "alerta-atalase*", "higaduraren atalase*", "abiaduraren atalase*"]
  total-particles:
    es: partículas totales (PST)
    eu: guztizko partikulak (PST)
    means:
      es: Las partículas en suspensión, de cualquier tamaño.
      eu: Airean esekita dauden partikulak, edozein tamainatakoak.
    spanish:
      guides: {non-ippc: "2"}
    basque:
      avoid:
        partikula guztiak: ["partikula guzti*"]
  treatment-plant:
    es: depuradora (EDAR)
    eu: araztegia
    means:
      es: Planta que trata aguas residuales.
      eu: Hondakin-urak tratatzen dituen planta.
    spanish:
      guides: {non-ippc: "6"}
    basque:
      also: [hondakin-uren araztegia]
  unavailable:
    es: no disponible
    eu: ez dago eskuragarri
    means:
      es: La guía no tiene la cifra. No significa cero.
      eu: Gidak ez du zifrarik ematen. Horrek ez du esan nahi zero denik.
    spanish:
      guides: {pulp-paper: "5"}
    basque:
      guides: {pulp-paper: "5"}
  unpaved-road:
    es: pista sin pavimentar
    eu: zolatu gabeko errepidea
    means:
      es: Camino de tierra o grava.
      eu: Lurrezko edo legarrezko bidea. Planta barrukoari pista ere esaten zaio.
    basque:
      guides: {diffuse-dust: "7"}
      avoid:
        zolatu gabeko pista: ["zolatu gabeko pist*"]
        zolatu gabeko bidea: ["zolatu gabeko bide*"]
  waste-water:
    es: aguas residuales
    eu: hondakin-urak
    means:
      es: Aguas usadas, urbanas o industriales.
      eu: Erabilitako urak, hirikoak edo industriakoak.
    spanish:
      guides: {non-ippc: "5"}
  windbreak:
    es: pantalla cortavientos
    eu: haize-babesa
    means:
      es: Barrera que frena el viento ante un acopio.
      eu: Pila baten aurrean haizea moteltzen duen hesia.
    basque:
      guides: {diffuse-dust: "8"}
