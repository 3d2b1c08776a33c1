order: 3
name: {es: Sectores no IPPC, eu: IPPCz kanpoko sektoreak}
title: Guía técnica 16, sectores no IPPC
credit:
  es: Gobierno Vasco e IHOBE, según el Real Decreto 508/2007 y el Reglamento E-PRTR. En castellano.
  eu: Eusko Jaurlaritza eta IHOBE, 508/2007 Errege Dekretuaren eta E-PRTR Erregelamenduaren arabera. Gaztelaniaz.
sectors:
  quarry:
    label: {es: Canteras y explotaciones a cielo abierto (3.b), eu: Harrobiak eta aire zabaleko ustiategiak (3.b)}
    expected: [CH4, CO, CO2, NOx, SOx, As, Cd, Cr, Cu, Ni, Pb, Zn, HCl, PM10]
    does: [quarrying]
  pyrotechnics:
    label: {es: Productos pirotécnicos (4.f), eu: Produktu piroteknikoak (4.f)}
    expected: [CO2, HFC, N2O, NH3, NMVOC, NOx, SOx, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, DCE, DCM, pentachlorobenzene, TRI, vinyl-chloride, HCl, PM10]
    does: [pyrotechnics]
  urban-waste-water:
    label: {es: Aguas residuales urbanas (5.f), eu: Hiriko hondakin-urak (5.f)}
    expected: [CH4, CO, CO2, N2O, NH3, NMVOC, NOx, SOx, DCE, DCM, HCB, pentachlorobenzene, PER, TCM, TCE, TRI, trichloromethane, benzene]
    does: [water-treatment, water-volatiles]
  industrial-waste-water:
    label: {es: Aguas residuales industriales (5.g), eu: Industriako hondakin-urak (5.g)}
    expected: [CH4, CO, CO2, HFC, N2O, NH3, NMVOC, NOx, PFC, SF6, SOx, pentachlorobenzene, PER, TCM, TCB, TCE, TRI, trichloromethane, benzene, PAH, HCl, HF, HCN]
    does: [water-treatment, water-volatiles]
  wood-preservation:
    label: {es: Conservación de madera (6.c), eu: Zuraren kontserbazioa (6.c)}
    expected: [NH3, NMVOC, halons, As, Cr, Cu, anthracene, benzene, naphthalene, PAH, PM10]
    does: [chemical-treatment]
  shipyard:
    label: {es: Astilleros (9.e), eu: Ontziolak (9.e)}
    expected: [CO, CO2, HFC, N2O, NH3, NMVOC, NOx, PFC, SF6, SOx, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, DCE, DCM, PCDD-F, PCB, TCE, TRI, trichloromethane, benzene, DEHP, PAH, HCl, HF, PM10]
    does: [solvent-loss, shot-blasting]  # Sections 8.1 and 8.2.
corrections:
  annex-of-the-regulation:
    status: confirmed
    section: "2.2"
    printed: Anexo II de la Decisión
    text:
      es: La lista de 60 contaminantes del aire es la del anexo II del Reglamento E-PRTR. La Decisión EPER solo tenía 37.
      eu: Aireko 60 poluitzaileen zerrenda E-PRTR Erregelamenduaren II. eranskinekoa da. EPER Erabakiak 37 baino ez zituen.
  below-threshold:
    status: confirmed
    section: "2.3"
    printed: {es: Hay que notificar a partir del umbral, eu: Atalasetik gora jakinarazi behar da}
    text:
      es: El artículo 3 del Real Decreto 508/2007 pide todos los contaminantes de su anexo II, sea cual sea la cantidad. El umbral decide cuáles se envían a la Unión Europea (artículo 7).
      eu: 508/2007 Errege Dekretuaren 3. artikuluak II. eranskineko poluitzaile guztiak eskatzen ditu, kantitatea edozein dela ere. Muga-balioaren arabera erabakitzen da zein bidali Europar Batasunera (7. artikulua).
  stray-notes:
    status: doubtful
    section: {es: anexo I, eu: I. eranskina}
    printed: (A), (B), (C)
    text:
      es: Ninguna celda de la tabla de límites de la guía remite a sus notas A, B y C, así que aquí no se aplican a ninguna fila.
      eu: Gidako mugen taulako gelaxka batek ere ez ditu A, B eta C oharrak aipatzen; beraz, hemen ez zaizkio ezein errenkadari aplikatu.
