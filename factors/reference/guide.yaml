order: 5
reference: true
name: {es: "Factores de referencia, ajenos a las guías", eu: "Erreferentziazko faktoreak, gidetatik kanpokoak"}
title: IPCC, EMEP/EEA, MITECO, US EPA AP-42
credit:
  es: No son del Gobierno Vasco. Se han tomado de copias de terceros, sin cotejarlas con el original.
  eu: Ez dira Eusko Jaurlaritzarenak. Hirugarrenen kopietatik hartu dira, jatorrizkoarekin alderatu gabe.
publications:
  ipcc:
    name: IPCC 2006
    method_code: IPCC
    credit:
      es: Directrices de 2006 para los inventarios nacionales de gases de efecto invernadero, industria manufacturera. Extracto de su base de factores, copiado en el repositorio atmoschem/pega de GitHub. No trae intervalos ni números de tabla.
      eu: Berotegi-efektuko gasen inbentario nazionaletarako 2006ko gidalerroak, manufaktura-industria. Haren faktoreen datu-basearen zati bat, GitHubeko atmoschem/pega biltegian kopiatua. Ez dakar tarterik ez taula-zenbakirik.
  emep-eea:
    name: EMEP/EEA 2023
    method_code: UNECE/EMEP
    credit:
      es: Guía europea de inventarios de emisiones. Su base de factores a 7 de febrero de 2026, copiada en el repositorio atmoschem/pega de GitHub. La copia no dice la edición; sus citas apuntan a la de 2023.
      eu: Emisioen inbentarioetarako Europako gida. Haren faktoreen datu-basea, 2026ko otsailaren 7koa, GitHubeko atmoschem/pega biltegian kopiatua. Kopiak ez du edizioa esaten; aipamenen arabera, 2023koa dirudi.
  miteco:
    name: {es: "MITECO, versión 31", eu: "MITECO, 31. bertsioa"}
    credit:
      es: Calculadora de huella de carbono del Ministerio para la Transición Ecológica, copiada en el repositorio Ntizar/HuelladeCarbono de GitHub. Está pensada para sectores no industriales.
      eu: Trantsizio Ekologikorako Ministerioaren karbono-aztarnaren kalkulagailua, GitHubeko Ntizar/HuelladeCarbono biltegian kopiatua. Industriaz kanpoko sektoreetarako dago pentsatuta.
  fuel-decree:
    name: {es: Real Decreto 61/2006, eu: 61/2006 Errege Dekretua}
    credit:
      es: Especificaciones de los combustibles, de las que se toman las densidades. Copia del repositorio leyabierta/leyes de GitHub, que puede no recoger cambios posteriores.
      eu: Erregaien zehaztapenak; handik hartu dira dentsitateak. GitHubeko leyabierta/leyes biltegiko kopia; baliteke geroagoko aldaketak ez jasotzea.
  ap-42:
    name: US EPA AP-42
    credit:
      es: Recopilación de factores de la agencia ambiental de Estados Unidos, según la citan otros documentos. Cada tabla dice cuáles, y de qué edición.
      eu: Estatu Batuetako ingurumen-agentziaren faktore-bilduma, beste dokumentu batzuek aipatzen duten moduan. Taula bakoitzean ageri dira dokumentu horiek eta edizioa.
corrections:
  miteco-other-gases:
    status: doubtful
    publication: miteco
    section: {es: combustibles de 2024, eu: 2024ko erregaiak}
    printed: CH₄ 0,389 g/l; N₂O 0 g/kWh; CO₂ 0 kg/kg
    text:
      es: Del MITECO solo se toma el CO₂ fósil. Su metano no es de equipos industriales, y en el gasóleo triplica el del IPCC. El N₂O del gas está redondeado a cero, y el CO₂ de la biomasa figura como cero, cuando E-PRTR lo cuenta.
      eu: MITECOtik CO₂ fosila bakarrik hartzen da. Haren metano-faktorea ez da industriako ekipoena, eta gasolioan IPCCrena halako hiru da. Gasaren N₂O-a zerora biribilduta dago, eta biomasaren CO₂-a zero gisa ageri da, E-PRTRk zenbatzen duen arren.
  other-liquids:
    status: doubtful
    publication: emep-eea
    section: 1.A.2
    printed: "3-4: NOx 513 g/GJ; Ni 0,008 mg/GJ"
    text:
      es: La tabla de combustibles líquidos de la industria no describe una caldera. Da más del triple de NOx que las guías, y cien mil veces menos níquel que su fuelóleo. Para las calderas se usan las tablas de centrales.
      eu: Industriako erregai likidoen taula ez dagokio galdara bati. Haren NOx faktorea gidetakoa halako hiru baino gehiago da, eta nikelarena, gidetako fuel-olioarena baino ehun mila aldiz txikiagoa. Galdaretarako, zentralen taulak erabiltzen dira.
  wrong-units:
    status: confirmed
    publication: emep-eea
    section: 1.A.2
    printed: "3-5: 1,5 g/GJ; 0,06 mg/GJ"
    text:
      es: En la tabla de biomasa de la industria, el indeno(1,2,3-cd)pireno y los PCB son cientos o miles de veces los de las demás tablas de madera. Se usa la de calderas de madera de más de 1 MW.
      eu: Industriako biomasaren taulan, indeno(1,2,3-cd)pirenoa eta PCBak zuraren gainerako tauletakoak baino ehunka edo milaka aldiz handiagoak dira. 1 MW-tik gorako zur-galdaren taula erabiltzen da.
  wood-ammonia:
    status: doubtful
    publication: emep-eea
    section: 1.A.2
    printed: NH₃ 37 g/GJ
    text:
      es: El amoniaco de la biomasa es 37 veces mayor en la tabla de la industria que en las de madera. No se toma ninguno de los dos.
      eu: Biomasaren amoniakoa 37 aldiz handiagoa da industriako taulan zurarenetan baino. Ez da bietako bat ere hartzen.
  unnamed-pulping:
    publication: emep-eea
    section: 2.H.1
    status: doubtful
    printed: {es: "Tablas 3-4 y 3-5, sin tecnología", eu: "3-4 eta 3-5 taulak, teknologiarik gabe"}
    text:
      es: La copia trae otras dos tablas de pasta, pero no dice de qué proceso son. No se usan.
      eu: Kopiak orearen beste bi taula dakartza, baina ez du esaten zer prozesurenak diren. Ez dira erabiltzen.
  blasting-share:
    publication: ap-42
    section: "11.9"
    status: confirmed
    printed: "0,052"
    text:
      es: El inventario chileno da una fracción de PM10 de las voladuras diez veces menor. Su propio resultado solo sale con 0,52, que es también la cifra de la guía de Mojave.
      eu: Txileko inbentarioak hamar aldiz txikiagoa ematen du leherketa baten PM10 frakzioa. Haren emaitza bera 0,52 erabilita bakarrik ateratzen da, eta hori da Mojaveko gidako zifra ere.
  wood-efficiencies:
    publication: emep-eea
    section: 2.G
    status: doubtful
    printed: 0,162; 1,62; 0,444; 4,44
    text:
      es: Las eficacias de los protectores en disolvente vienen dos veces, con las columnas corridas y alguna por encima del 100 %. No se usan.
      eu: Disolbatzailedun babesgarrien eraginkortasunak bi aldiz datoz, zutabeak lekuz aldatuta, eta batzuk % 100etik gora daude. Ez dira erabiltzen.
  water-ammonia:
    publication: emep-eea
    section: 5.D.1
    status: doubtful
    printed: 1,6 kg/person/year
    text:
      es: El amoniaco de las aguas domésticas no se usa, y la copia no dice de qué tratamiento es. Pondría sobre el umbral a toda depuradora de más de 6.250 habitantes, y solo una española figura con amoniaco entre 2007 y 2016.
      eu: Etxeko hondakin-uren amoniako-faktorea ez da erabiltzen, eta kopiak ez du esaten zer tratamendurena den. 6.250 biztanletik gorako araztegi guztiak muga-balioaren gainetik jarriko lituzke, eta 2007tik 2016ra Espainiako araztegi bakar bat ageri da amoniako-emisioekin.
