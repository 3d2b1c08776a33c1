"Depuradora urbana (inventada)": "Hiriko araztegia (asmatua)"
"Tratamiento biológico": "Tratamendu biologikoa"
"Volátiles del agua de entrada": "Sarrerako uraren konposatu lurrunkorrak"
"12.000.000 m³ con 2 µg/l de benceno y 5 µg/l de diclorometano.": "12.000.000 m³ ur; bentzenoa, 2 µg/l, eta diklorometanoa, 5 µg/l."
"Caldera de los digestores": "Digestoreen galdara"
"Motor de biogás: NOx medido": "Biogas-motorra: neurtutako NOx"
"Motor de biogás: CO medido": "Biogas-motorra: neurtutako CO"
"Motor de biogás: metano medido": "Biogas-motorra: neurtutako metanoa"
"Motor de biogás: CO₂": "Biogas-motorra: CO₂"
"Balance de carbono del biogás quemado.": "Erretako biogasaren karbono-balantzea."
"Grupo de emergencia": "Larrialdietarako multzo elektrogenoa"
Línea de agua: Ur-lerroa
Caldera: Galdara
Motor de biogás: Biogas-motorra
DIN 33962: DIN 33962
Analizador de ionización de llama: Sugar bidezko ionizazio-analizagailua
Balance de carbono: Karbono-balantzea
