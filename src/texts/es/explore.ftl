# Barridos, búsqueda de una entrada y ejercicios.

yes = Sí
no = No
real-part = Parte real
imaginary-part = Parte imaginaria

sweep-title = { $value } frente a { $input }
sweep-description = { $value } cuando { $input } va de { $from } a { $to }. Una línea marca su valor actual.
sweep-refused = Puntos sin resultado: { $count } de { $all }. En { $at }: { $why }
sweep-warned = Puntos con un aviso: { $count } de { $all }. En { $at }: { $why }

solved = { $input } = { $x } da { $value } = { $reached }.
solved-several = { $input } = { $x } da { $value } = { $reached }. Hay otras soluciones en el intervalo; esta es la más cercana al valor actual.
solved-whole = { $input } = { $x } es el entero que más se acerca: { $value } = { $reached }.
solved-at-end = { $input } = { $x } da { $value } = { $reached }. Es un extremo del intervalo, así que uno más amplio podría mejorarlo.

held = Las dimensiones se mantienen fijas.
held-at = Las dimensiones se mantienen como son a { $frequency }.
hold-patch = La ganancia, la directividad, los anchos de haz y la eficiencia de un parche son los de su resonancia; la impedancia, la ROE y la relación axial siguen a la frecuencia.
hold-nested-patch = La eficiencia de un parche es la de su resonancia; su diagrama, y con él su ganancia, siguen a la frecuencia.
hold-mismatch = No se cuenta la desadaptación de una antena elegida, aunque lejos de su frecuencia de diseño puede reflejar casi toda la potencia. Bárrela en su propia calculadora para ver su adaptación.
hold-phase-error = El error de fase queda como se escribió, aunque en una bocina real crece con la frecuencia.
hold-ideal-wall = La bocina conserva su tamaño, pero sus corrugaciones, anillos o mezcla de modos se suponen correctos a toda frecuencia.
hold-pattern = Un diagrama de un archivo o de una fórmula es el mismo a toda frecuencia.
hold-typed-gain = Una ganancia escrita es la misma a toda frecuencia. Elige una antena en su lugar para mantener su tamaño.
hold-earth-station = El reflector mínimo es un requisito, y se calcula de nuevo a cada frecuencia.
hold-dipole = Los dipolos ideales miden media longitud de onda a toda frecuencia. Para mantener su longitud, toma una antena como elemento y elige allí el dipolo.
hold-linear-steering = Los elementos no se mueven, pero sus fases y pesos se ajustan de nuevo a cada frecuencia. Da el desfase progresivo para ver cómo se desvía el haz.
hold-planar-steering = Los elementos no se mueven, pero sus desfasadores se ajustan de nuevo a cada frecuencia. Barre la desviación de frecuencia para ver cómo se desvía el haz.
hold-coupling = El acoplamiento solo se conoce para dipolos de media longitud de onda. Desactívalo, o modela el arreglo con la calculadora de antenas de hilo.
hold-scan = Una exploración medida pertenece a la única frecuencia a la que se tomó.
hold-coverage = Esta comparación diseña sus antenas de nuevo a cada frecuencia. La calculadora del haz contorneado sí puede mantener un reflector conformado.
hold-remade = El diseño se rehace cada vez que cambia { $input }.
error-cannot-hold = No se pueden mantener las dimensiones. { $why }

exercise-value-missing = Uno de los valores pedidos no existe o es infinito.

error-no-such-number = Esta calculadora no tiene la entrada numérica «{ $name }». { $hint }
error-no-such-value = Este resultado no tiene el valor numérico «{ $name }». { $hint }
error-empty-range = El intervalo de { $input } debe ser finito y terminar por encima de donde empieza.
error-log-range = Un barrido logarítmico debe empezar por encima de cero.
error-no-value = No hay solución: { $value } no existe en ningún punto de { $from } a { $to }.
error-out-of-reach =
    No hay solución para { $goal }. Con { $input } de { $from } a { $to },
    { $value } se mantiene entre { $least } y { $most }.
error-jumps = No hay solución: con { $input } de { $from } a { $to }, { $value } salta por encima de { $goal } sin tomar ese valor.
error-no-questions = Elige al menos un valor que preguntar.
error-no-draw = Ningún número de estos intervalos da un problema que se pueda resolver. { $why }
