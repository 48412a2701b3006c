/** Of the library and the routes. */
export default {
  "The folder {} cannot be read; check its permissions.":
    "A pasta {} não pode ser lida; confira as permissões.",
  "A {}'s name has 1 to 40 letters, digits, spaces, - or _; choose another.":
    "O nome de {} leva de 1 a 40 letras, números, espaços, - ou _; escolha outro.",
  "There is already a {} called {}; choose another name.":
    "Já existe {} com o nome {}; escolha outro.",
  "{} cannot be removed; check its permissions.":
    "{} não pode ser removido; confira as permissões.",
  "The backup's {}": "{}, da cópia,",
  "Song {} of the backup was left out: {}": "A música {} da cópia ficou de fora: {}",
  "That file is damaged, or is not a backup; choose another.":
    "Esse arquivo está danificado, ou não é uma cópia de segurança; escolha outro.",
  "That backup was made by a newer Sabiá; update Sabiá.":
    "Essa cópia foi feita por um Sabiá mais novo; atualize o Sabiá.",
  "That file is not a backup of Sabiá; choose another.":
    "Esse arquivo não é uma cópia de segurança do Sabiá; escolha outro.",
  "Song {}": "Música {}",
  "That archive is over a backup's limits (20,000 files, 16 MB each, 512 MB in all; sound and voices, 4 GB each, 32 GB in all).":
    "Esse arquivo passa dos limites de uma cópia (20.000 arquivos, 16 MB cada, 512 MB ao todo; áudio e vozes, 4 GB cada, 32 GB ao todo).",
  "The backup's {} was left out: {}": "{}, da cópia, ficou de fora: {}",
  "The backup's {} could not be written; free some space.":
    "{}, da cópia, não pôde ser gravado; libere espaço.",
  "the checksum of an entry is wrong": "a soma de verificação de um item está errada",
  "It holds a voice of another name.": "Contém uma voz com outro nome.",
  "Yours is different; to replace it, remove it and restore again.":
    "O seu é diferente; para trocar, remova-o e restaure de novo.",
  "You have other recordings of that name; remove them and restore again.":
    "Você tem outras gravações com esse nome; remova-as e restaure de novo.",
  "(missing song)": "(música ausente)",
  "The library is full; delete some songs.": "A biblioteca está cheia; apague algumas músicas.",
  'Songs {} are all called "{}"; give one of those ids.':
    'As músicas {} se chamam todas "{}"; indique um desses números.',
  "Other songs": "Outras músicas",
  'The set list "{}" has over {} songs; split it in two.':
    'O repertório "{}" tem mais de {} músicas; divida-o em dois.',
  "A set list's name may have {} letters at most.":
    "O nome de um repertório leva no máximo {} letras.",
  "There are over {} set lists; remove some.": "Há mais de {} repertórios; remova alguns.",
  "{} was saved by a newer Sabiá; update Sabiá.":
    "{} foi salvo por um Sabiá mais novo; atualize o Sabiá.",
  "{} is damaged at line {}; mend or remove it.":
    "{} está danificado na linha {}; corrija-o ou remova-o.",
  "A title must have 1 to {} letters.": "O título deve ter de 1 a {} letras.",
  "its checksum is wrong": "a soma de verificação está errada",
  "it is longer than its version allows": "é mais longo do que a sua versão permite",
  "it is cut short or garbled": "está incompleto ou corrompido",
  "All songs": "Todas as músicas",
  "{} could not be read; add the song again.": "{} não pôde ser lido; adicione a música de novo.",
  "Song {} is gone for good; add it again.": "A música {} foi apagada de vez; adicione-a de novo.",
  "{} could not be read; check that it is a folder, and its permissions.":
    "{} não pôde ser lida; confira se é uma pasta, e as permissões.",
  "Song {} was saved by a newer Sabiá; update Sabiá.":
    "A música {} foi salva por um Sabiá mais novo; atualize o Sabiá.",
  "Song {} is damaged; add it again from {}, then remove this copy.":
    "A música {} está danificada; adicione-a de novo a partir de {} e apague esta cópia.",
  "The phone page cannot use port {}; stop what has it, or give --port.":
    "A página não pode usar a porta {}; feche o que a está usando, ou indique --port.",
  "That Host is not this instrument; use its address or sabia.local.":
    "Esse Host não é este instrumento; use o endereço dele ou sabia.local.",
  "Another site may not use this instrument.": "Outro site não pode usar este instrumento.",
  "This phone is not paired; pair it on the page.":
    "Este celular não está pareado; pareie-o na página.",
  "{} is damaged; pair any phone that it has lost again.":
    "{} está danificado; pareie de novo os celulares que se perderam.",
  "{} could not be written, so its changes last until Sabiá stops.":
    "{} não pôde ser gravado, então as alterações valem só até o Sabiá parar.",
  "There were too many tries to pair; wait a minute.": "Houve tentativas demais; espere um minuto.",
  "Only the instrument's own screen can let a phone in.":
    "Só a tela do próprio instrumento pode aceitar um celular.",
  "Exactly one phone must be asking; ask on the phone first.":
    "É preciso que um só celular esteja pedindo; peça primeiro no celular.",
  "No such phone is paired.": "Esse celular não está pareado.",
  "The backup's settings were left out: {}": "Os ajustes da cópia ficaram de fora: {}",
  "A song is being rendered; wait until it is done.":
    "Um áudio está sendo gerado; espere terminar.",
  "This song has no melody; play it, and record a take.":
    "Esta música não tem melodia; toque-a, e grave.",
  "This song is not rendered; render it first.":
    "O áudio desta música não foi gerado; gere-o primeiro.",
  "This take was cut short, and has only its WAV.":
    "Esta gravação foi interrompida, e só tem o WAV.",
  "The time must be in ISO 8601, as in 2026-12-21T20:30:00Z.":
    "A data deve estar em ISO 8601, como em 2026-12-21T20:30:00Z.",
  "There is no such take.": "Essa gravação não existe.",
  "That range is not in the file.": "Esse trecho não está no arquivo.",
  "The transfer failed; check the network and Sabiá's free space, and try again.":
    "A transferência falhou; confira a rede e o espaço livre do Sabiá, e tente de novo.",
  "That needs more memory than Sabiá has.": "Isso exige mais memória do que o Sabiá tem.",
  "Sabiá has a bug; please report {}.": "O Sabiá tem um defeito; por favor, relate {}.",
  "There is no such route; check its method and path.":
    "Essa rota não existe; confira o método e o caminho.",
  "The request is not valid JSON; send one object.": "O pedido não é JSON válido; envie um objeto.",
  "The request must hold JSON objects, in braces.":
    "O pedido deve conter objetos JSON, entre chaves.",
  "true or false": "true ou false",
  "a whole number from {} to {}": "um número inteiro de {} a {}",
  "a list": "uma lista",
  'The field "{}" must be {}.': 'O campo "{}" deve ser {}.',
  "The page has no such file.": "A página não tem esse arquivo.",
  "Sabiá is busy; try again in a moment.": "O Sabiá está ocupado; tente de novo em instantes.",
  "That is over the limit of {}; send less.": "Isso passa do limite de {}; envie menos.",
  "Sabiá has no room for that; free some space.": "Não há espaço para isso; libere algum.",
  "The upload is cut short or is not multipart/form-data; send it again.":
    "O envio ficou incompleto ou não é multipart/form-data; envie de novo.",
  'Send 1 to {} files, each in the field "file".':
    'Envie de 1 a {} arquivos, cada um no campo "file".',
  "{} was lost on its way; send it again.": "{} se perdeu no caminho; envie de novo.",
  "There is no such song; it may be deleted.": "Essa música não existe; talvez tenha sido apagada.",
  "There is no such voice.": "Essa voz não existe.",
  "There is no such style.": "Esse estilo não existe.",
  "The set lists were changed elsewhere; make your change again.":
    "Os repertórios foram alterados em outro lugar; refaça a sua alteração.",
  "This song is not a plain lyric; paste its words as a new song to edit them.":
    "Esta música não é uma letra simples; para editá-la, cole a letra como nova música.",
  "This song is not a score; send its text instead.":
    "Esta música não é uma partitura; envie o texto dela.",
  "This song was changed elsewhere; save yours as a new song.":
    "Esta música foi alterada em outro lugar; salve a sua como nova música.",
  "Too many pages are open.": "Há páginas demais abertas.",
  "That is over {} messages a second.": "Isso passa de {} mensagens por segundo.",
  "This song has no melody, so its clock can only start at the top.":
    "Esta música não tem melodia, então a base só pode começar do início.",
  "No song is open; add one first.": "Nenhuma música está aberta; adicione uma primeiro.",
  "There is no such action.": "Essa ação não existe.",
  "A voice is being imported; wait until it is done.":
    "Uma voz está sendo importada; espere terminar.",
  "There is no such voice among the imported ones.": "Essa voz não está entre as importadas.",
};
