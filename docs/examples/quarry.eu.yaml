"Cantera de caliza (inventada)": "Kareharri-harrobia (asmatua)"
"Perforación y planta de áridos": "Zulatzea eta agregakin-planta"
"Todo el material pasa por tres cintas. Las voladuras y las trituraciones primaria y secundaria no tienen factor, y no están incluidas.": "Material guztia hiru zintatatik igarotzen da. Leherketek eta lehen eta bigarren birrinketek ez dute faktorerik, eta ez daude sartuta."
"Acopios": "Pilak"
"Cada tonelada cae dos veces: al acopio y al camión.": "Tona bakoitza bi aldiz erortzen da: pilara eta kamioira."
"Pista del frente a la planta": "Frontetik plantarako pista"
"20.000 viajes de ida y vuelta, con 20 t de carga. La pista se riega.": "20.000 joan-etorri, 20 t-ko kargarekin. Pista ureztatu egiten da."
"Grupo electrógeno": "Multzo elektrogenoa"
Planta de áridos: Agregakin-planta
Pista: Pista
