/** Of sound, keyboards, settings, backings and takes. */
export default {
  "{} must have 8 to 192 kHz, and 8 channels at most.":
    "{} deve ter de 8 a 192 kHz, e no máximo 8 canais.",
  "{} has over {} million samples; cut it into shorter files.":
    "{} tem mais de {} milhões de amostras; corte-o em arquivos menores.",
  "{} could not be read.": "{} não pôde ser lido.",
  "{} is an M4A or MP4 file, which cannot be read; export it as WAV or MP3.":
    "{} é um arquivo M4A ou MP4, que não pode ser lido; exporte como WAV ou MP3.",
  "{} is not a WAV, FLAC, Ogg, AIFF or MP3 file that can be read.":
    "{} não é um arquivo WAV, FLAC, Ogg, AIFF ou MP3 que se possa ler.",
  "Reading recordings needs the package libsndfile1; install it.":
    "Para ler gravações é preciso o pacote libsndfile1; instale-o.",
  "There is no sound file {}; check its name.": "Não existe o arquivo de áudio {}; confira o nome.",
  "{} could not be read; check it, and its permissions.":
    "{} não pôde ser lido; confira o arquivo e as permissões.",
  "{} has {} channels at {} Hz; export it in mono or stereo, at 8 to 384 kHz.":
    "{} tem {} canais a {} Hz; exporte em mono ou estéreo, de 8 a 384 kHz.",
  "{} lasts more than {} hours; split it.": "{} dura mais de {} horas; divida-o.",
  "a WAV file is full after 6 hours": "um arquivo WAV fica cheio depois de 6 horas",
  "it was not kept": "não foi guardada",
  "The backing could not be saved in {}; check its permissions and free space.":
    "A base não pôde ser salva em {}; confira as permissões e o espaço livre.",
  "The backing needs a soundfont; install the package timgm6mb-soundfont.":
    "A base precisa de um soundfont; instale o pacote timgm6mb-soundfont.",
  "it is damaged": "está danificado",
  "The backing {} could not be read; check the disk.":
    "A base {} não pôde ser lida; confira o disco.",
  "it is cut short": "está incompleto",
  "Java's synthesizer did not open; start Java with --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED, as the launcher does.":
    "O sintetizador do Java não abriu; inicie o Java com --add-exports=java.desktop/com.sun.media.sound=ALL-UNNAMED, como faz o lançador.",
  "There is no soundfont {}; check its name.": "Não existe o soundfont {}; confira o nome.",
  "{} could not be read; check its permissions.": "{} não pôde ser lido; confira as permissões.",
  "{} is not a soundfont; give a .sf2 file.": "{} não é um soundfont; indique um arquivo .sf2.",
  "{} is damaged or compressed; give a whole .sf2 file.":
    "{} está danificado ou comprimido; indique um arquivo .sf2 inteiro.",
  "{} is over the 1 GB limit for a backing; split it.":
    "{} passa do limite de 1 GB para uma base; divida-o.",
  "{} has no sound; export it again.": "{} não tem som; exporte de novo.",
  'There is no song "{}"; `sabia songs list` shows the ids.':
    'Não existe a música "{}"; `sabia songs list` mostra os números.',
  "{} could not be written; check its permissions and free space.":
    "{} não pôde ser gravado; confira as permissões e o espaço livre.",
  "An action's {} must run upwards within 0 to {}, not from {} to {}.":
    "Em uma ação, a faixa de {} deve subir dentro de 0 a {}, e não ir de {} a {}.",
  "set of channels": "conjunto de canais",
  "chord window": "tolerância do acorde",
  "The keys that sing must run upwards within 0 to 127, not from {} to {}.":
    "As teclas que cantam devem subir dentro de 0 a 127, e não ir de {} a {}.",
  "bend range": "alcance do pitch bend",
  "phrase tempo": "andamento do verso",
  "vowel controller": "controlador da vogal",
  "backing level": "volume da base",
  "The {} must be from {} to {}, not {}.": "O valor de {} deve ir de {} a {}, e não ser {}.",
  "octave of a voice slot": "oitava do canal",
  "Cannot write {} ({}); choose another place.":
    "Não é possível gravar {} ({}); escolha outro lugar.",
  "permission denied": "permissão negada",
  "its folder cannot be made": "a pasta não pode ser criada",
  "The MIDI file has no notes to sing; put a melody on any channel but 10, which is for drums.":
    "O arquivo MIDI não tem notas para cantar; ponha uma melodia em qualquer canal menos o 10, que é o da bateria.",
  "the words from {} on are not sung": "a letra não é cantada de {} em diante",
  "the lyric starts again for the last {}": "a letra recomeça no fim ({})",
  "nothing is sung on the last {}": "nada se canta no fim ({})",
  "The melody has {} and the lyric {}, so {}.": "A melodia tem {} e a letra {}; por isso, {}.",
  "Consonants are squeezed in {}, first at {} s before {}; a slower tempo would be clearer.":
    "As consoantes ficam apertadas em {}, primeiro aos {} s, antes de {}; um andamento mais lento seria mais claro.",
  '"{}" in line {}': '"{}" na linha {}',
  "{} voices are named, but {} has {} sung; name no more voices than parts.":
    "Foram indicadas {} vozes, mas {} tem {} para cantar; não indique mais vozes do que partes.",
  "A take is sung at its own pitch, unless it is transposed by a number.":
    "Uma gravação é cantada no seu próprio tom, a não ser que se transponha por um número.",
  "{} The default is sung instead.": "{} Canta-se com o padrão.",
  "The backing is left out, as there is no soundfont; install the package timgm6mb-soundfont.":
    "A base fica de fora, pois não há soundfont; instale o pacote timgm6mb-soundfont.",
  "The voice is transposed out of the key of {}; use whole octaves.":
    "A voz está transposta para fora do tom de {}; use oitavas inteiras.",
  "That time is not between the years 1970 and 9999.":
    "Essa data não está entre os anos 1970 e 9999.",
  "There is no take {}.": "Não existe a gravação {}.",
  "{} could not be removed; check its permissions.":
    "{} não pôde ser removido; confira as permissões.",
  "{} was recorded by a newer Sabiá; update Sabiá.":
    "{} foi gravado por um Sabiá mais novo; atualize o Sabiá.",
  "it goes on": "há dados a mais",
  "{} is a damaged take; copy it again.": "{} é uma gravação danificada; copie de novo.",
  "The take has reached its limit, and has ended; start another.":
    "A gravação chegou ao limite e terminou; comece outra.",
  "The take has ended, as the disk is nearly full; remove some takes.":
    "A gravação terminou, pois o disco está quase cheio; remova algumas gravações.",
  "The take has ended, as the disk could not keep up; use a faster card.":
    "A gravação terminou, pois o disco não acompanhou; use um cartão mais rápido.",
  "The take could not be saved in {}; check its permissions and free space.":
    "A gravação não pôde ser salva em {}; confira as permissões e o espaço livre.",
  '"{}" has no backing: {}': '"{}" está sem base: {}',
  "The backing in {} could not be read; check the disk.":
    "A base em {} não pôde ser lida; confira o disco.",
  "The song changed while its backing was being made; choose it again.":
    "A música mudou enquanto a base era preparada; escolha-a de novo.",
  "{} could not be imported; free some space.": "{} não pôde ser importada; libere espaço.",
  "The phone page did not start; the log says why.": "A página não iniciou; o log diz por quê.",
  "A bug in Sabiá kept the phone page from starting; please report {}.":
    "Um defeito do Sabiá impediu a página de iniciar; por favor, relate {}.",
  "{} could not be read; free some temporary space.":
    "{} não pôde ser lido; libere espaço temporário.",
  '"{}" is not a setting that the page may change.':
    '"{}" não é um ajuste que a página possa mudar.',
  "The page may only name a card; set other outputs in the file.":
    "A página só pode escolher uma placa; defina outras saídas no arquivo.",
  'auto, or channels from 1 to 16 such as "1" or "1, 3-4"':
    'auto, ou canais de 1 a 16, como "1" ou "1, 3-4"',
  "all, or a range such as 48-96": "all, ou uma faixa como 48-96",
  "clear of what {} has": "diferente do que {} já usa",
  "a whole number": "um número inteiro",
  "from {} to {}": "de {} a {}",
  "a number such as 0.5": "um número como 0.5",
  "one of {}": "um entre {}",
  "{} must be {}, not {}.": "{} deve ser {}, e não {}.",
  "A setting takes a number, true or false, or one line of text.":
    "Um ajuste aceita um número, true ou false, ou uma linha de texto.",
  "{} could not be kept aside; check its folder.":
    "{} não pôde ser guardado à parte; confira a pasta.",
  "{} would be over 64 KB; shorten it.": "{} passaria de 64 KB; encurte-o.",
  "{} was written for a newer Sabiá; update Sabiá.":
    "{} foi escrito para um Sabiá mais novo; atualize o Sabiá.",
  "{} Changes last only until Sabiá stops.": "{} As alterações valem só até o Sabiá parar.",
  "There is no settings file {}; check its name.":
    "Não existe o arquivo de ajustes {}; confira o nome.",
  "{} is over 64 KB, too large for settings; check its name.":
    "{} passa de 64 KB, grande demais para ajustes; confira o nome.",
  "{} is not text; save it as plain YAML.": "{} não é texto; salve como YAML simples.",
  '{}this is not YAML ({}); write "name: value", and indent with spaces.':
    '{}isto não é YAML ({}); escreva "nome: valor", e recue com espaços.',
  '{} is not plain YAML ({}); write lines of "name: value".':
    '{} não é YAML simples ({}); escreva linhas de "nome: valor".',
  "a path": "um caminho",
  "the file": "o arquivo",
  '{} must hold lines of "name: value", with a space after the colon.':
    '{} deve ter linhas de "nome: valor", com um espaço depois dos dois-pontos.',
  "there is no setting {}; those here are {}.": "não existe o ajuste {}; os daqui são {}.",
  "{} is given twice; keep one.": "{} aparece duas vezes; deixe uma.",
  "{} takes one value, on the same line.": "{} aceita um só valor, na mesma linha.",
  'two pins, like "23 24", or none': 'dois pinos, como "23 24", ou none',
  "on pins that have no other use": "em pinos que não tenham outro uso",
  "none on a sustain pedal": "none em um pedal de sustain",
  '{} must hold lines of "name: value"; mend it.':
    '{} deve ter linhas de "nome: valor"; corrija-o.',
  "{} has {} in a form that is not plain; change it there.":
    "{} tem {} em uma forma que não é simples; altere lá.",
  "Real-time priority is not permitted, so other programs may break up the sound: give your user an rtprio limit of 95, or run Sabiá as its service.":
    "A prioridade de tempo real não é permitida, então outros programas podem cortar o som: dê ao seu usuário um limite rtprio de 95, ou execute o Sabiá como serviço.",
  "The voices cannot be locked in RAM, so a note may be late when memory is short: give your user an unlimited memlock limit, or run Sabiá as its service.":
    "As vozes não podem ficar presas na RAM, então uma nota pode atrasar quando faltar memória: dê ao seu usuário um limite memlock ilimitado, ou execute o Sabiá como serviço.",
  "the benchmark": "o teste de desempenho",
  "no songs": "sem músicas",
  "no keyboard yet": "ainda sem teclado",
  "keys from {}": "teclas de {}",
  "sound to {}": "som para {}",
  "no sound card yet": "ainda sem placa de som",
  "ALSA's library could not be loaded: install the package libasound2.":
    "A biblioteca do ALSA não pôde ser carregada: instale o pacote libasound2.",
  "The sound device {} takes no 16-, 24- or 32-bit samples: name it through ALSA's plug layer.":
    "A saída de som {} não aceita amostras de 16, 24 ou 32 bits: indique-a pela camada plug do ALSA.",
  "stop the program that has it, such as PipeWire or PulseAudio":
    "feche o programa que a está usando, como o PipeWire ou o PulseAudio",
  "add your user to the audio group": "ponha o seu usuário no grupo audio",
  "plug a sound card in, or name another": "ligue uma placa de som, ou escolha outra",
  "The sound device {} did not open ({}): {}.": "A saída de som {} não abriu ({}): {}.",
  "Java Sound has no output for 48 kHz stereo: plug a sound card in, or name another.":
    "O Java Sound não tem saída estéreo a 48 kHz: ligue uma placa de som, ou escolha outra.",
  "No sound card is called {}: plug it in, or name another.":
    "Nenhuma placa de som se chama {}: ligue-a, ou escolha outra.",
  'espeak-ng cannot announce in "{}"; set `announce: false`.':
    'O espeak-ng não sabe anunciar em "{}"; defina `announce: false`.',
  "espeak-ng's speech": "a fala do espeak-ng",
  "Announcing needs espeak-ng; install it, or set `announce: false`.":
    "Para anunciar é preciso o espeak-ng; instale-o, ou defina `announce: false`.",
  'Cannot write the WAV file "{}": name a file in a writable folder.':
    'Não é possível gravar o arquivo WAV "{}": indique um arquivo em uma pasta gravável.',
  "Writing {} has stopped ({}): free some space, and start again.":
    "A gravação de {} parou ({}): libere espaço, e comece de novo.",
  "{} could not be read back; check its folder.": "{} não pôde ser relido; confira a pasta.",
  "The sound card went away; plug it in, and try again.":
    "A placa de som sumiu; ligue-a, e tente de novo.",
  "The MIDI port {} did not open ({}): stop the program that has it.":
    "A porta MIDI {} não abriu ({}): feche o programa que a está usando.",
  "Only Linux can read MIDI from {}: name the keyboard in the settings instead.":
    "Só o Linux lê MIDI de {}: indique o teclado nos ajustes.",
  "the MIDI port {}": "a porta MIDI {}",
  "a MIDI keyboard": "um teclado MIDI",
  "a MIDI keyboard with a cable {}": "um teclado MIDI com um cabo {}",
  "a MIDI keyboard called {}": "um teclado MIDI chamado {}",
  "a MIDI keyboard called {} with a cable {}": "um teclado MIDI chamado {} com um cabo {}",
  "Listening to {}.": "Recebendo de {}.",
  "Waiting for {}.": "Esperando {}.",
  "The serial port {} refuses {} baud: set another midi baud.":
    "A porta serial {} recusa {} baud: defina outro midi baud.",
  "JNA's native code could not be loaded: make the cache folder writable and executable.":
    "O código nativo do JNA não pôde ser carregado: torne a pasta de cache gravável e executável.",
  "join its group (audio, or dialout for a serial port)":
    "entre no grupo dela (audio, ou dialout para uma porta serial)",
  "stop the program that has it": "feche o programa que a está usando",
  "plug it in again, or name another": "ligue-a de novo, ou escolha outra",
  "The MIDI port {} did not open ({}): {}.": "A porta MIDI {} não abriu ({}): {}.",
  "{}, cable {}": "{}, cabo {}",
  "{} is not a MIDI port, serial port or FIFO: to sing a MIDI file, use 'sabia render'.":
    "{} não é uma porta MIDI, porta serial nem FIFO: para cantar um arquivo MIDI, use 'sabia render'.",
  "The ALSA sequencer needs libasound: install libasound2, or set midi.sequencer to false.":
    "O sequenciador do ALSA precisa da libasound: instale libasound2, ou defina midi.sequencer como false.",
  "join the group audio": "entre no grupo audio",
  "set midi.sequencer to false": "defina midi.sequencer como false",
  "The ALSA sequencer did not open ({}): {}.": "O sequenciador do ALSA não abriu ({}): {}.",
  "the ALSA sequencer": "o sequenciador do ALSA",
  "The sequencer port {} refuses a connection ({}): connect it again, or name another.":
    "A porta {} do sequenciador recusa a conexão ({}): conecte-a de novo, ou escolha outra.",
  "A bug in Sabiá cut a note short: please report {}.":
    "Um defeito do Sabiá cortou uma nota: por favor, relate {}.",
  "The sound keeps breaking up: stop other programs, or set a larger audio period.":
    "O som está falhando: feche outros programas, ou aumente o período do buffer.",
  "{} Hz, periods of {} frames, a buffer of {} ms":
    "{} Hz, períodos de {} quadros, buffer de {} ms",
  "Sabiá could not start Java again; free some memory.":
    "O Sabiá não conseguiu iniciar outro Java; libere memória.",
  "Background work stopped with status {}; free some memory.":
    "O trabalho em segundo plano parou com o código {}; libere memória.",
  "Background work was cut short; try again.":
    "O trabalho em segundo plano foi interrompido; tente de novo.",
  "{}Sabiá ran out of memory; close other programs, and try again.":
    "{}O Sabiá ficou sem memória; feche outros programas, e tente de novo.",
  'like "key 36", "keys 21-23" or "controller 80"':
    'como "key 36", "keys 21-23" ou "controller 80"',
  "voice {}": "voz {}",
  "it is not one whole {}": "não é um {} inteiro",
  "The style": "O estilo",
  "The instrument is two processes: start it with 'sabia play'.":
    "O instrumento são dois processos: inicie-o com 'sabia play'.",
  "Sabiá's two processes cannot share memory; free some.":
    "Os dois processos do Sabiá não conseguem compartilhar memória; libere alguma.",
  "no devices were named": "nenhum dispositivo foi indicado",
};
