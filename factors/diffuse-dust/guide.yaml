order: 4
name: {es: Polvo difuso, eu: Hauts lausoa}
title: Partikulen emisio barreiatuak prebenitzeko gida
credit:
  es: Gobierno Vasco, 2012. En euskera.
  eu: Eusko Jaurlaritza, 2012. Euskaraz.
# Sections 5 and 10. The guide is about particles, and lists no other pollutant.
sectors:
  port:
    label: {es: Puertos y terminales de graneles, eu: Portuak eta solteko gaien terminalak}
    expected: [PM10]
    does: [handling]
  bulk-yard:
    label: {es: Parques de almacenamiento de graneles, eu: Solteko gaiak biltegiratzeko parkeak}
    expected: [PM10]
    does: [storage]
corrections:
  air-quality-decree:
    status: confirmed
    section: "2"
    printed: {es: "Real Decreto 02/2011, de 28 de octubre", eu: urriaren 28ko 02/2011 Errege Dekretua}
    text:
      es: La norma de calidad del aire es el Real Decreto 102/2011, de 28 de enero, como dice la guía en los demás lugares.
      eu: Airearen kalitateko araua urtarrilaren 28ko 102/2011 Errege Dekretua da, gidak gainerako lekuetan dioen bezala.
  short-tons:
    status: confirmed
    section: "7"
    printed: W (t)
    text:
      es: La guía pone el peso en toneladas, pero las ecuaciones de AP-42 esperan toneladas cortas. Con el peso métrico sin convertir, como hace la guía, la emisión sale más baja. Se muestran los dos resultados.
      eu: Gidak tonatan jartzen du pisua, baina AP-42ko ekuazioek tona laburrak behar dituzte. Gidan bezala tona metrikoak bihurtu gabe erabiltzen badira, emisioa txikiagoa ateratzen da. Bi emaitzak erakusten dira.
  paved-rain:
    status: confirmed
    section: "7"
    printed: 1 − 1,2 P/N
    text:
      es: La guía no define N, y pone junto a P su ejemplo de 8.760 horas al año. Esas horas son N, el periodo en que se contó la lluvia. Con mucha lluvia el término sería negativo, y aquí se detiene en cero.
      eu: Gidak ez du N definitzen, eta P ikurraren ondoan jartzen du urteko 8.760 orduen adibidea. Ordu horiek N dira, euria zenbatu den aldia. Euri askorekin, ekuazioko gai hori negatiboa litzateke, eta hemen zeroan gelditzen da.
  table-17-number:
    status: confirmed
    section: "7"
    printed: 15. taula
    text:
      es: La tabla de medidas para pistas sin pavimentar lleva impreso el número 15, repetido. Aquí es la 17, como la cita el texto.
      eu: Zolatu gabeko errepideetako neurrien taulak 15 zenbakia darama, errepikatuta. Hemen 17.a da, testuak aipatzen duen bezala.
  table-18-number:
    status: confirmed
    section: "7"
    printed: 19. taula
    text:
      es: La tabla del coeficiente k de los viales pavimentados lleva impreso el número 19, repetido. Aquí es la 18, como la cita el texto.
      eu: Errepide zolatuen k koefizientearen taulak 19 zenbakia darama, errepikatuta. Hemen 18.a da, testuak aipatzen duen bezala.
  flocculant:
    status: doubtful
    section: "8"
    printed: {es: deflokulatzaile (defloculante), eu: deflokulatzaile}
    text:
      es: La guía habla de dosificar un defloculante para que el lodo decante antes. Lo que acelera la decantación es un floculante, y probablemente quiere decir eso.
      eu: Gidaren arabera, deflokulatzailea dosifikatzen da lohia lehenago jalki dadin. Jalkitzea bizkortzen duena flokulatzailea da, eta seguruenik hori esan nahi du.
