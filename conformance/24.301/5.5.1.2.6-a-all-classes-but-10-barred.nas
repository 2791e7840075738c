case 24.301 5.5.1.2.6 a A cell that bars every class but that of emergency calls gets no attach

usim access-classes=0,11
cell A barred=0..9,11..15 serving
power on
silence
observe no establishment
cell A barred=0..9
expect ATTACH-REQUEST on A
