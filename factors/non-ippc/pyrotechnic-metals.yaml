title: {es: Metales que puede llevar un producto pirotécnico, eu: Produktu pirotekniko batek izan ditzakeen metalak}
source: {section: "4.1", table: "6"}
heading: {es: Metal, eu: Metala}
columns:
  use: {type: text, label: {es: Para qué sirve, eu: Zertarako den}}
  compound: {type: text, label: {es: En qué forma, eu: Zer formatan}}
rows:
  - id: copper
    label: {es: Cobre, eu: Kobrea}
    cells: {use: {es: "Azul, poco frecuente", eu: "Urdina, ez oso ohikoa"}, compound: {es: Óxido de cobre, eu: Kobre oxidoa}}
  - id: lead
    label: {es: Plomo, eu: Beruna}
    cells: {use: {es: Ya no se usa, eu: Jada ez da erabiltzen}, compound: {es: Cromato de plomo, eu: Berun kromatoa}}
  - id: chromium
    label: {es: Cromo, eu: Kromoa}
    cells: {use: {es: "Se usaba con el plomo; hoy, muy poco", eu: "Berunarekin batera erabiltzen zen; gaur egun, oso gutxi"}, compound: {es: Cromato de plomo, eu: Berun kromatoa}}
  - id: sodium
    label: {es: Sodio, eu: Sodioa}
    cells: {use: {es: Amarillo, eu: Horia}, compound: {es: Oxalato de sodio, eu: Sodio oxalatoa}}
  - id: potassium
    label: {es: Potasio, eu: Potasioa}
    cells: {use: {es: Oxidante, eu: Oxidatzailea}, compound: {es: Perclorato o nitrato de potasio, eu: Potasio perkloratoa edo nitratoa}}
  - id: arsenic
    label: {es: Arsénico, eu: Artsenikoa}
    cells: {use: {es: "Azul, en el pasado", eu: "Urdina, iraganean"}, compound: {es: Acetoarsenito de cobre (verde de París), eu: Kobre azetoartsenitoa (Parisko berdea)}}
  - id: magnesium
    label: {es: Magnesio, eu: Magnesioa}
    cells: {use: {es: Blanco y plata, eu: Zuria eta zilar-kolorea}, compound: {es: Aleación con aluminio, eu: Aluminioarekiko aleazioa}}
  - id: aluminium
    label: {es: Aluminio, eu: Aluminioa}
    notes: [aluminium]
    cells: {use: {es: Blanco y plata, eu: Zuria eta zilar-kolorea}, compound: {es: Aleación con aluminio, eu: Aluminioarekiko aleazioa}}
  - id: calcium
    label: {es: Calcio, eu: Kaltzioa}
    cells: {use: {es: "Naranja, raro", eu: "Laranja, oso gutxitan"}, compound: {es: Carbonato de calcio, eu: Kaltzio karbonatoa}}
  - id: barium
    label: {es: Bario, eu: Barioa}
    cells: {use: {es: Verde, eu: Berdea}, compound: {es: Nitrato o carbonato de bario, eu: Bario nitratoa edo karbonatoa}}
  - id: strontium
    label: {es: Estroncio, eu: Estrontzioa}
    cells: {use: {es: "Rojo, el color más común", eu: "Gorria, kolorerik ohikoena"}, compound: {es: "Carbonato, nitrato u oxalato de estroncio", eu: "Estrontzio karbonatoa, nitratoa edo oxalatoa"}}
  - id: antimony
    label: {es: Antimonio, eu: Antimonioa}
    notes: [antimony]
    cells: {use: {es: "Oxidante, en el pasado", eu: "Oxidatzailea, iraganean"}, compound: {es: Sulfito de antimonio, eu: Antimonio sulfitoa}}
  - id: iron
    label: {es: Hierro, eu: Burdina}
    cells: {use: {es: Dorado, eu: Urre-kolorea}, compound: {es: Polvo fino del metal, eu: Metalaren hauts fina}}
  - id: bismuth
    label: {es: Bismuto, eu: Bismutoa}
    cells: {use: {es: Efectos, eu: Efektuak}, compound: {es: Óxido de bismuto, eu: Bismuto oxidoa}}
  - id: titanium
    label: {es: Titanio, eu: Titanioa}
    cells: {use: {es: Plata, eu: Zilar-kolorea}, compound: {es: Metal, eu: Metala}}
corrections:
  aluminium:
    status: doubtful
    printed: Metal aleado con aluminio
    text:
      es: La fila del aluminio repite la del magnesio. Parece hablar de la misma aleación de los dos metales.
      eu: Aluminioaren errenkadak magnesioarena errepikatzen du. Badirudi bi metalen aleazio berari buruz ari dela.
  antimony:
    status: doubtful
    printed: Sulfito de antimonio
    text:
      es: El compuesto de antimonio habitual en pirotecnia es el sulfuro. «Sulfito» puede ser un error de traducción.
      eu: Pirotekniako antimonio-konposatu ohikoa sulfuroa da. «Sulfitoa» itzulpen-akatsa izan daiteke.
