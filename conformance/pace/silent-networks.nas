case 24.301 5.5.1.2.6 Among silent networks the UE tries five, each once, and then waits for T3402
variant two last=2
variant six last=5
vary mode in ps cs-ps

ue mode=$mode rats=eutran,utran
for n in 1..2
    cell V$n eutran plmn=002-0$n tac=1 level=-9$n high-quality=no
end
if six
    for n in 3..6
        cell V$n eutran plmn=002-0$n tac=1 level=-9$n high-quality=no
    end
end
power on
for n in 1..$last
    repeat 5
        expect ATTACH-REQUEST on V$n within 1min
    end
end
silence 12min
expect ATTACH-REQUEST within 1min
