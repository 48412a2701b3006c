/** Of voices and styles. */
export default {
  "The amounts of expression and vibrato run from 0 to 2.": "A expressão e o vibrato vão de 0 a 2.",
  "{} is not a style; remove it, or learn it again.":
    "{} não é um estilo; remova-o, ou aprenda-o de novo.",
  "{} is in a format that needs a newer Sabiá.":
    "{} está em um formato que exige um Sabiá mais novo.",
  "{} is damaged ({}); remove it, or learn it again.":
    "{} está danificado ({}); remova-o, ou aprenda-o de novo.",
  "Most scores cannot be read, or do not match their sound: {}. Give each recording its own score.":
    "A maioria das partituras não pode ser lida, ou não corresponde ao áudio: {}. Dê a cada gravação a sua partitura.",
  "A style needs {} sung notes, and there are only {}, in {}. Add more songs.":
    "Um estilo precisa de {} notas cantadas, e há só {}, em {}. Acrescente músicas.",
  "{} must have from 1 to 2,000 sung notes, and is left out.":
    "{} deve ter de 1 a 2.000 notas cantadas, e fica de fora.",
  "{} does not match its recording, which has {}% of its notes, and is left out.":
    "{} não corresponde à gravação, que tem {}% das notas, e fica de fora.",
  "{} and {} more": "{} e mais {}",
  "is larger than the limit of 1 GiB": "passa do limite de 1 GiB",
  "There is no voicebank at {}.": "Não há banco de voz em {}.",
  "The voicebank {} cannot be read: {}": "O banco de voz {} não pode ser lido: {}",
  "is damaged (its index ends early)": "está danificado (o índice termina antes da hora)",
  "is damaged ({})": "está danificado ({})",
  "is not in Sabiá's format": "não está no formato do Sabiá",
  "is cut short at {} bytes": "está incompleto, com {} bytes",
  "The voicebank {} has format version {}, which needs a newer Sabiá.":
    "O banco de voz {} tem o formato {}, que exige um Sabiá mais novo.",
  "is cut short at {} of {} bytes": "está incompleto, com {} de {} bytes",
  "is damaged (its checksum is wrong)": "está danificado (a soma de verificação está errada)",
  "The voicebank {} {}; delete it, then build or import it again.":
    "O banco de voz {} {}; apague-o, e monte-o ou importe-o de novo.",
  "The style of {}": "O estilo de {}",
  "The voice would pass the limit of 1 GiB; use fewer recordings.":
    "A voz passaria do limite de 1 GiB; use menos gravações.",
  "A voice's name, licence and credit may each have 64 KiB at most.":
    "O nome, a licença e os créditos de uma voz podem ter no máximo 64 KiB cada.",
  "{} sings {}, from key {} to {}. It was recorded at key {}.":
    "{} canta em {}, da tecla {} à {}. Foi gravada na tecla {}.",
  "Diphones: {}": "Difones: {}",
  "Recorded: {}": "Sons gravados: {}",
  "Derived: {}": "Sons derivados: {}",
  "Lacking, and sung as: {}": "Sons que faltam, e seus substitutos: {}",
  "Building the voice {}, pitch {} of {}": "Montando a voz {}, altura {} de {}",
  "Building the voice {}": "Montando a voz {}",
  "{}: analysing the recordings": "{}: analisando as gravações",
  "{}: making its grains": "{}: preparando os sons",
  "{}: keeping what was sung": "{}: guardando o que foi cantado",
  "The voice cannot be saved as {} ({}).": "A voz não pode ser salva como {} ({}).",
  "The recordings for {} hold no vowel that can be used.":
    "As gravações de {} não têm nenhuma vogal aproveitável.",
  "The recordings for {} are at more than 16 pitches; leave some out.":
    "As gravações de {} estão em mais de 16 alturas; deixe algumas de fora.",
  '"{}" is not a language tag; write one such as pt-BR or ja.':
    '"{}" não é um código de idioma; escreva um como pt-BR ou ja.',
  "Nothing in {} could be used: {}": "Nada em {} pôde ser usado: {}",
  "Learning the singer's style": "Aprendendo o estilo de quem canta",
  "It will sing in the default style. {}": "Vai cantar no estilo padrão. {}",
  'There is no imported voice called "{}"; only imported voices can be removed.':
    'Não há voz importada chamada "{}"; só as importadas podem ser removidas.',
  'There is no style "{}"; choose one of {}.': 'Não existe o estilo "{}"; escolha entre {}.',
  "{} cannot be read; check its permissions.": "{} não pode ser lido; confira as permissões.",
  'There is no learned style called "{}"; only learned styles can be removed.':
    'Não há estilo aprendido chamado "{}"; só os aprendidos podem ser removidos.',
  "Learned from {}": "Aprendido de {}",
  "Its style is its own alone. {}": "O estilo dela vale só para ela. {}",
  "The style {} was learned from {} notes, in {} songs.":
    "O estilo {} foi aprendido de {} notas, em {} músicas.",
  "The style cannot be saved as {} ({}).": "O estilo não pode ser salvo como {} ({}).",
  "Festival's permissive licence": "Licença permissiva do Festival",
  "Modified from the kal diphones, by Alan W Black and Kevin Lenzo":
    "Modificada a partir dos difones kal, de Alan W Black e Kevin Lenzo",
  "gcin-voice, by Edward Der-Hua Liu": "gcin-voice, de Edward Der-Hua Liu",
  "gcin-voice, by ChionMeilin with the voice of Chu Lo":
    "gcin-voice, de ChionMeilin, com a voz de Chu Lo",
  "Made from formants, with no recordings": "Feita de formantes, sem gravações",
  "Recordings of the Italian Festival Modules, by the IFM Development Team (ISTC-SPFD CNR and ITC-irst)":
    "Gravações dos Italian Festival Modules, do IFM Development Team (ISTC-SPFD CNR e ITC-irst)",
  "The voice {} needs Debian's recordings; install the package {}.":
    "A voz {} precisa das gravações do Debian; instale o pacote {}.",
  "There is no stock voice called {}; choose from {}.":
    "Não há voz de fábrica chamada {}; escolha entre {}.",
  'There is no voice "{}"; choose one of {}.': 'Não existe a voz "{}"; escolha entre {}.',
  "Debian's recordings are missing, so the synthetic voice {} sings; for a human one, install festvox-italp16k.":
    "Faltam as gravações do Debian, então canta a voz sintética {}; para uma voz humana, instale festvox-italp16k.",
  "The tables in {} cannot be read ({}).": "As tabelas em {} não podem ser lidas ({}).",
  "{} is not a text file of 1 MB or less.": "{} não é um arquivo de texto de até 1 MB.",
  "{}, line {}:": "{}, linha {}:",
  "{}format {} needs a newer Sabiá.": "{}o formato {} exige um Sabiá mais novo.",
  '{}"{}" is not symbol=sounds, as in sha=ʃa.': '{}"{}" não é símbolo=sons, como em sha=ʃa.',
  '{}"{}" is not an IPA sound.': '{}"{}" não é um som do alfabeto fonético.',
  "it ends early": "termina antes da hora",
  "{} is not a whole Festival diphone file ({}); get it again.":
    "{} não é um arquivo de difones do Festival inteiro ({}); obtenha-o de novo.",
  "pitch marks run backwards": "as marcas de período andam para trás",
  "a signal is not a Sun audio file": "um sinal não é um arquivo de áudio Sun",
  "a signal is not µ-law": "um sinal não é µ-law",
  "a signal has the sample rate {}": "um sinal tem a taxa de amostragem {}",
  "a diphone is empty or lasts over 5 s": "um difone está vazio ou dura mais de 5 s",
  "a filter is unstable": "um filtro é instável",
  "a header is missing": "falta um cabeçalho",
  "a header line has no end": "uma linha do cabeçalho não tem fim",
  "it unpacks to over 32 million samples": "contém mais de 32 milhões de amostras",
  "{} is missing or out of range": "{} falta ou está fora dos limites",
  'The sound "{}" is not in the table {}, and is left out.':
    'O som "{}" não está na tabela {}, e fica de fora.',
  "A Festival diphone voice": "Uma voz de difones do Festival",
  "it unpacks to more than 4 GiB": "contém mais de 4 GiB",
  "{} passes the limit of 64 MiB for a file, or 4 GiB for all":
    "{} passa do limite de 64 MiB por arquivo, ou de 4 GiB ao todo",
  "{} cannot be read ({}).": "{} não pode ser lido ({}).",
  "it has more than 100,000 files": "tem mais de 100.000 arquivos",
  "the zip is damaged or cut short": "o zip está danificado ou incompleto",
  "Made by Sabiá from formants, with no recordings":
    "Feita pelo Sabiá a partir de formantes, sem gravações",
  "{} The same for {} more.": "{} O mesmo vale para mais {}.",
  "{} The same for {} more: {}": "{} O mesmo vale para mais {}: {}",
  "Reading the recordings: {}%": "Lendo as gravações: {}%",
  "{} is not a text file of 4 MB or less.": "{} não é um arquivo de texto de até 4 MB.",
  "{} is not a whole HTK label file or TextGrid ({}).":
    "{} não é um arquivo de etiquetas HTK nem um TextGrid inteiro ({}).",
  'The label "{}" is not in the table {}, and is left out.':
    'A etiqueta "{}" não está na tabela {}, e fica de fora.',
  "it has more than a million labels": "tem mais de um milhão de etiquetas",
  "Labelled recordings": "Gravações etiquetadas",
  "{} has more than 50,000 lines": "{} tem mais de 50.000 linhas",
  "{}, line {}": "{}, linha {}",
  "it is not wav=alias,offset,consonant,cutoff,preutterance,overlap.":
    "não é wav=alias,offset,consonant,cutoff,preutterance,overlap.",
  "An UTAU voicebank": "Um banco de voz UTAU",
  'The bank has no colour "{}"; it has {}.': 'O banco não tem o timbre "{}"; tem {}.',
  "The colour {} was taken. To make a voice of another, import again with its name: {}.":
    "Foi usado o timbre {}. Para fazer uma voz de outro, importe de novo com o nome dele: {}.",
  'The bank names its sounds in an unknown alphabet, as in "{}"; add a table for it to the folder aliases.':
    'O banco nomeia os sons em um alfabeto desconhecido, como em "{}"; ponha uma tabela para ele na pasta aliases.',
  "it has more than 50,000 entries": "tem mais de 50.000 itens",
  "there is no file {} in its folder.": "não há o arquivo {} na pasta.",
  'the alias "{}" is not in the table {}.': 'o alias "{}" não está na tabela {}.',
  "its preutterance lies outside its sound.": "a preutterance cai fora do som.",
  "its vowel has no pitch.": "a vogal não tem altura.",
  "As its makers state": "Conforme os autores",
  "{} is no UTAU bank; name no colour.": "{} não é um banco UTAU; não indique timbre.",
  "There is no file or folder {}; check its name.":
    "Não existe o arquivo ou a pasta {}; confira o nome.",
  "{} cannot be imported: {}.": "{} não pode ser importado: {}.",
  "Give the singer's name, in 1 to 100 characters.":
    "Dê o nome de quem canta, com 1 a 100 caracteres.",
  "A voice is recorded only with the singer's consent, and its date.":
    "Uma voz só é gravada com o consentimento de quem canta, e a sua data.",
  "{} was made by a newer Sabiá; update Sabiá.":
    "{} foi feito por um Sabiá mais novo; atualize o Sabiá.",
  "{} is damaged; restore it from a backup.":
    "{} está danificado; restaure-o de uma cópia de segurança.",
  "There is no script for that language; choose one of {}.":
    "Não há roteiro para esse idioma; escolha entre {}.",
  "The script for {} cannot be pronounced; install espeak-ng.":
    "O roteiro de {} não pode ser pronunciado; instale o espeak-ng.",
  "No singing was heard; check the microphone, and sing nearer to it.":
    "Não se ouviu canto; confira o microfone, e cante mais perto dele.",
  "A take lasts {} seconds at most; sing one line.":
    "Uma tomada dura no máximo {} segundos; cante uma só frase.",
  "That has a band or loud noise in it; sing alone, in a quiet place.":
    "Há uma banda ou muito ruído aí; cante sem acompanhamento, em um lugar silencioso.",
  "None of this page's lines was found; check the page, and pause between lines.":
    "Nenhuma frase desta página foi encontrada; confira a página, e faça uma pausa entre as frases.",
  "There is no take to keep; sing it again.": "Não há tomada para guardar; cante de novo.",
  "There are {} recordings already; remove one.": "Já há {} gravações; remova uma.",
  "Nothing is recorded yet; sing some prompts first.":
    "Nada foi gravado ainda; cante algumas frases primeiro.",
  "Another voice is called {}; remove it first.": "Outra voz se chama {}; remova-a primeiro.",
  "Another page is using the microphone; stop it there.":
    "Outra página está usando o microfone; pare-o lá.",
  "The number must be from {} to {}.": "O número deve ir de {} a {}.",
  "There is no such recording.": "Não existe essa gravação.",
  "The instrument has no such microphone; plug it in, or choose another.":
    "O instrumento não tem esse microfone; ligue-o, ou escolha outro.",
  "The microphone did not open ({}); stop any program that has it, or choose another.":
    "O microfone não abriu ({}); feche o programa que o esteja usando, ou escolha outro.",
};
