# The terms that the site uses in each language. Keep to them when you write or translate a page.
terms:
  abatement:
    es: depuración
    eu: arazketa
    means:
      es: Equipo o técnica que retira un contaminante del gas antes de soltarlo.
      eu: Gasa askatu aurretik kutsatzaile bat kentzen dion ekipoa edo teknika.
  accidental:
    es: emisión accidental
    eu: ustekabeko emisioa
    means:
      es: La que no viene del funcionamiento normal, como una fuga o una avería.
      eu: Ohiko funtzionamendutik ez datorrena, hala nola ihes bat edo matxura bat.
  activity:
    es: dato de actividad
    eu: jarduera-datua
    means:
      es: La cantidad anual por la que se multiplica un factor.
      eu: Faktore bat biderkatzeko erabiltzen den urteko kantitatea.
  adt:
    es: tonelada seca al aire (ADt)
    eu: airean lehortutako tona (ADt)
    means:
      es: La unidad en que se cuenta la pasta producida.
      eu: Ekoitzitako orea zenbatzeko unitatea.
  afterburner:
    es: postcombustión
    eu: errekuntza osagarria
    means:
      es: Quema de los gases a la salida de un horno.
      eu: Labe baten irteeran gasak erretzea.
  bag-filter:
    es: filtro de mangas
    eu: mahuka-iragazkia
    means:
      es: Retiene el polvo en tubos de tela.
      eu: Hautsa oihalezko hodietan atxikitzen du.
  bat:
    es: mejores técnicas disponibles
    eu: teknika erabilgarri onenak
    means:
      es: Las más eficaces para evitar o reducir emisiones, entre las que son viables.
      eu: Emisioak saihesteko edo murrizteko eraginkorrenak, bideragarriak direnen artean.
  binder:
    es: aglomerante
    eu: aglomeratzailea
    means:
      es: Resina u otro producto que une la arena de moldes y machos.
      eu: Moldeen eta arren harea lotzen duen erretxina edo beste produktu bat.
  biomass:
    es: biomasa
    eu: biomasa
    means:
      es: Materia de origen vegetal o animal, como las cortezas o el licor negro.
      eu: Landare- edo animalia-jatorriko materia, hala nola azalak edo likore beltza.
  black-liquor:
    es: licor negro
    eu: likore beltza
    means:
      es: El líquido que queda tras cocer la madera, y que se quema para recuperar los reactivos.
      eu: Zura egosi ondoren geratzen den likidoa; erreaktiboak berreskuratzeko erretzen da.
  boiler:
    es: caldera
    eu: galdara
    means:
      es: Quema combustible para dar vapor o agua caliente.
      eu: Erregaia erretzen du, lurruna edo ur beroa emateko.
  calculated:
    es: calculado (C)
    eu: kalkulatua (K)
    means:
      es: Obtenido con un factor, un balance u otro método aceptado.
      eu: Faktore, balantze edo beste metodo onartu batekin lortua.
  concentration:
    es: concentración
    eu: kontzentrazioa
    means:
      es: Cantidad de contaminante en un volumen de gas.
      eu: Gas-bolumen bateko kutsatzaile kantitatea.
  cupola:
    es: cubilote
    eu: kubilotea
    means:
      es: Horno vertical que funde metal con coque.
      eu: Metala kokearekin urtzen duen labe bertikala.
  declaration:
    es: declaración
    eu: aitorpena
    means:
      es: Las cifras anuales que una instalación comunica a la Administración.
      eu: Instalazio batek Administrazioari jakinarazten dizkion urteko zifrak.
  detection-limit:
    es: límite de detección
    eu: detekzio-muga
    means:
      es: La concentración más baja que el laboratorio distingue de cero.
      eu: Laborategiak zerotik bereizten duen kontzentraziorik txikiena.
  diffuse:
    es: emisión difusa
    eu: emisio barreiatua
    means:
      es: La que no sale por un conducto, como el polvo de un acopio o de una pista.
      eu: Hodi batetik ateratzen ez dena, hala nola pila bateko edo pista bateko hautsa. Hautsaren gidak «emisio lausoa» ere esaten dio.
  emission-point:
    es: foco de emisión
    eu: emisio-fokua
    means:
      es: El lugar por el que sale el gas; casi siempre, una chimenea.
      eu: Gasa ateratzen den lekua; ia beti, tximinia bat.
  estimated:
    es: estimado (E)
    eu: zenbatetsia (Z)
    means:
      es: Obtenido con una suposición o con una opinión experta.
      eu: Suposizio batekin edo aditu baten iritziarekin lortua.
  facility:
    es: instalación
    eu: instalazioa
    means:
      es: La planta por la que se declara.
      eu: Aitorpena egiten den planta.
  factor:
    es: factor de emisión
    eu: emisio-faktorea
    means:
      es: Masa emitida por cada unidad de actividad.
      eu: Jarduera-unitate bakoitzeko isurtzen den masa.
  flare:
    es: antorcha
    eu: zuzia
    means:
      es: Quema el gas captado.
      eu: Bildutako gasa erretzen du.
  flow:
    es: caudal
    eu: emaria
    means:
      es: Volumen de gas que pasa en una hora.
      eu: Ordubetean igarotzen den gas-bolumena.
  fuel:
    es: combustible
    eu: erregaia
    means:
      es: Lo que se quema para obtener energía.
      eu: Energia lortzeko erretzen dena.
  furnace:
    es: horno
    eu: labea
    means:
      es: Calienta, funde o calcina un material.
      eu: Material bat berotu, urtu edo kiskaltzen du.
  gross-value:
    es: poder calorífico superior (PCS)
    eu: goiko berotze-ahalmena (GBA)
    means:
      es: Energía de un combustible, contando la de condensar su vapor de agua.
      eu: Erregai baten energia, ur-lurruna kondentsatzekoa barne.
  landfill:
    es: vertedero
    eu: hondakindegia
    means:
      es: Depósito definitivo de residuos.
      eu: Hondakinen behin betiko biltegia.
  lime-kiln:
    es: horno de cal
    eu: kare-labea
    means:
      es: Regenera la cal de una fábrica Kraft.
      eu: Kraft fabrika bateko karea birsortzen du.
  mass-balance:
    es: balance de masas
    eu: masa-balantzea
    means:
      es: Deduce lo emitido de lo que entra y lo que sale.
      eu: Sartzen eta ateratzen denetik ondorioztatzen du isuritakoa.
  measured:
    es: medido (M)
    eu: neurtua (N)
    means:
      es: Obtenido de mediciones con un método normalizado o aceptado.
      eu: Metodo normalizatu edo onartu batekin egindako neurketetatik lortua.
  moisture:
    es: humedad
    eu: hezetasuna
    means:
      es: El agua que lleva un gas o un material.
      eu: Gas batek edo material batek duen ura.
  negligible:
    es: despreciable
    eu: arbuiagarria
    means:
      es: Tan pequeño que la guía lo toma como cero.
      eu: Hain txikia, non gidak zerotzat hartzen baitu.
  net-value:
    es: poder calorífico inferior (PCI)
    eu: beheko berotze-ahalmena (BBA)
    means:
      es: Energía de un combustible, sin la de condensar su vapor de agua. Es la que usan los factores.
      eu: Erregai baten energia, ur-lurruna kondentsatzekoa gabe. Faktoreek hori erabiltzen dute.
  normal-cubic-metre:
    es: metro cúbico normal (Nm³)
    eu: metro kubiko normala (Nm³)
    means:
      es: Un metro cúbico de gas a cero grados y una atmósfera.
      eu: Metro kubiko bat gas, zero gradutan eta atmosfera batean.
  permit:
    es: autorización ambiental integrada
    eu: ingurumen-baimen integratua
    means:
      es: El permiso único de una instalación IPPC.
      eu: IPPC instalazio baten baimen bakarra.
  pollutant:
    es: contaminante
    eu: kutsatzailea
    means:
      es: Sustancia cuya emisión se declara.
      eu: Emisioa aitortu behar zaion substantzia. Orearen eta paperaren gidak «poluitzailea» dio.
  population-equivalent:
    es: habitante equivalente
    eu: biztanle baliokidea
    means:
      es: Mide la carga orgánica de un agua residual.
      eu: Hondakin-ur baten karga organikoa neurtzen du.
  precipitator:
    es: electrofiltro
    eu: elektroiragazkia
    means:
      es: Retiene el polvo con un campo eléctrico. También se llama precipitador electrostático.
      eu: Hautsa eremu elektriko batekin atxikitzen du.
  pulp:
    es: pasta de papel
    eu: paper-orea
    means:
      es: Fibras de celulosa en agua, con las que se hace el papel.
      eu: Uretan dauden zelulosa-zuntzak, papera egiteko.
  quarry:
    es: cantera
    eu: harrobia
    means:
      es: Explotación de roca a cielo abierto.
      eu: Aire zabaleko harri-ustiategia.
  sample:
    es: muestra
    eu: lagina
    means:
      es: Cada toma de una medición.
      eu: Neurketa bateko hartualdi bakoitza.
  scrubber:
    es: lavador de gases
    eu: gas-garbigailua
    means:
      es: Retiene polvo o gases con un líquido.
      eu: Hautsa edo gasak likido batekin atxikitzen ditu.
  shipyard:
    es: astillero
    eu: ontziola
    means:
      es: Construye, pinta o repara buques.
      eu: Itsasontziak eraiki, margotu edo konpontzen ditu.
  silt:
    es: finos
    eu: finak
    means:
      es: La parte más fina del material de una pista.
      eu: Pista bateko materialaren zatirik xeheena.
  solvent:
    es: disolvente
    eu: disolbatzailea
    means:
      es: Líquido orgánico que se evapora al pintar, limpiar o impregnar.
      eu: Margotzean, garbitzean edo inpregnatzean lurruntzen den likido organikoa.
  source:
    es: fuente
    eu: iturria
    means:
      es: Cada cálculo que entra en la suma de una instalación.
      eu: Instalazio baten baturan sartzen den kalkulu bakoitza.
  stack:
    es: chimenea
    eu: tximinia
    means:
      es: Conducto por el que salen los gases.
      eu: Gasak ateratzen diren hodia.
  threshold:
    es: umbral
    eu: atalasea
    means:
      es: Emisión anual por encima de la cual el dato pasa al registro europeo. No es un límite de emisión.
      eu: Urteko emisio horretatik gora, datua Europako erregistrora doa. Ez da emisio-muga bat.
  unavailable:
    es: no disponible
    eu: ez dago eskuragarri
    means:
      es: La guía no tiene la cifra. No significa cero.
      eu: Gidak ez du zifrarik. Ez du zero esan nahi.
  unpaved-road:
    es: pista sin pavimentar
    eu: zolatu gabeko pista
    means:
      es: Camino de tierra o grava.
      eu: Lurrezko edo legarrezko bidea.
  waste-water:
    es: aguas residuales
    eu: hondakin-urak
    means:
      es: Aguas usadas, urbanas o industriales.
      eu: Erabilitako urak, hirikoak edo industrialak.
  windbreak:
    es: pantalla cortavientos
    eu: haize-babesa
    means:
      es: Barrera que frena el viento ante un acopio.
      eu: Pila baten aurrean haizea moteltzen duen hesia.
