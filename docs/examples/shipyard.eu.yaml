"Astillero (inventado)": "Ontziola (asmatua)"
"Pintado al aire libre": "Aire zabalean pintatzea"
"180 t de pintura con un 35 % de disolvente, y 7 t de diluyente y limpieza.": "180 t pintura (% 35 disolbatzailea), eta 7 t diluitzaile eta garbitzeko disolbatzaile."
"Cabina de granallado": "Granailatze-kabina"
"Tras el filtro de mangas, se supone que todo el polvo es PM10.": "Mahuka-iragazkiaren ondoren, hauts guztia PM10 dela jotzen da."
"Calefacción de las naves": "Nabeetako berokuntza"
"Caldera del dique": "Dikeko galdara"
"Fuga de refrigerante": "Hozgarri-ihesa"
"Lo que hubo que recargar tras una avería.": "Matxura baten ondoren berriz kargatu behar izan zena."
Pintado: Pintatzea
Granallado: Granailatzea
EPA 5: EPA 5
Calefacción: Berokuntza
Refrigeración: Hozketa
Balance de las recargas de refrigerante: Hozgarri-kargen balantzea
