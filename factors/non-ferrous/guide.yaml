order: 2
name: {es: Metalurgia no férrea, eu: Ez-burdinazko metalurgia}
title: Guía EPER Aire, metalurgia no férrea
credit:
  es: Fundación Labein para IHOBE, junio de 2005. En castellano.
  eu: Labein Fundazioak IHOBErentzat egina, 2005eko ekaina. Gaztelaniaz.
sectors:
  copper:
    label: {es: Cobre secundario (2.5.a), eu: Bigarren mailako kobrea (2.5.a)}
    expected: [CO, CO2, NH3, NMVOC, NOx, PFC, SF6, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, HF, PCDD-F]
    does: [melting]
  copper-products:
    label: {es: Semitransformados de cobre (2.5.b), eu: Kobrezko erdi-transformatuak (2.5.b)}
    expected: [CO, CO2, NH3, NMVOC, NOx, PFC, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, HF, PCDD-F, PAH-EPER, HCB]
    does: [melting]
  aluminium:
    label: {es: Aluminio secundario (2.5.a), eu: Bigarren mailako aluminioa (2.5.a)}
    expected: [CO, CO2, NH3, NMVOC, NOx, PFC, SF6, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, HF, PCDD-F]
    does: [melting]
  aluminium-products:
    label: {es: Transformados de aluminio (2.5.b), eu: Aluminiozko transformatuak (2.5.b)}
    expected: [CO, CO2, NH3, NMVOC, NOx, PFC, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, HF, PCDD-F, PAH-EPER, HCB]
    does: [melting]
  zinc:
    label: {es: Zinc secundario (2.5.a), eu: Bigarren mailako zinka (2.5.a)}
    expected: [CO, CO2, NH3, NMVOC, NOx, PFC, SF6, SOx, PM10, As, Cd, Cr, Cu, Hg, Ni, Pb, Zn, HCl, HF, PCDD-F]
    does: [zinc-melting]
corrections:
  solvent-equations:
    status: confirmed
    section: "5"
    printed: {es: Figura 12, eu: 12. irudia}
    text:
      es: La figura con las ecuaciones del balance falta en el texto consultado, y se usan las del anexo IV del Real Decreto 117/2003. Su emisión total, E, incluye lo que va al agua, al suelo y al producto; por eso al aire se notifica E menos O2, O3 y O9.
      eu: Balantzearen ekuazioen irudia falta da erabilitako testuan, eta 117/2003 Errege Dekretuaren IV. eranskinekoak erabili dira. Hango guztizko emisioak (E) uretara, lurzorura eta produktura doana ere hartzen du; horregatik, aireko emisio gisa E ken O2, O3 eta O9 jakinarazten da.
  metal-fraction:
    status: confirmed
    section: "6"
    printed: {es: Metal = polvo × % de metal, eu: Metala = hautsa × metalaren ehunekoa}
    text:
      es: El polvo se multiplica por la fracción en masa del metal, en kg por kg, y no por el porcentaje. La calculadora hace ese paso. Para un 12 %, escribe 12, y multiplicará por 0,12.
      eu: Hautsa metalaren masa-frakzioarekin biderkatzen da, kg/kg unitatean, eta ez ehunekoarekin. Kalkulagailuak egiten du urrats hori. % 12 bada, idatzi 12, eta 0,12 erabiliko du.
  mass-flow-unit:
    status: confirmed
    section: "6"
    printed: {es: M (kg/año) × horas, eu: M (kg/urte) × orduak}
    text:
      es: El caudal másico que se multiplica por las horas está en kg/h, como lo define la propia guía una línea antes.
      eu: Orduekin biderkatzen den masa-emaria kg/h unitatean dago, gidak berak lerro bat lehenago definitzen duen bezala.
  combustion-section:
    status: confirmed
    section: {es: apartados 2.3 y 3.3, eu: 2.3 eta 3.3 atalak}
    printed: {es: Factores del apartado 5, eu: 5. ataleko faktoreak}
    text:
      es: Los factores de la combustión auxiliar están al final del apartado 6 de la guía. El 5 trata de disolventes.
      eu: Errekuntza-instalazio osagarrien faktoreak gidaren 6. atalaren amaieran daude. 5. atala disolbatzaileei buruzkoa da.
  steel:
    status: confirmed
    section: "3.3"
    printed: {es: Por tonelada de acero producido, eu: Ekoitzitako altzairu tonako}
    text:
      es: Los factores de este capítulo son por tonelada de aluminio, como dicen sus tablas.
      eu: Kapitulu honetako faktoreak aluminio-tona bakoitzeko dira, bertako taulek dioten bezala.
