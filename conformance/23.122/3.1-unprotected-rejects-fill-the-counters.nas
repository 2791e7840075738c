case 23.122 3.1 With every counter in use, one of a PLMN that is allowed again makes way first

# The UE has 16 counters. TS 24.301 5.3.7b leaves their number to the implementation.
use attaching on I
send ATTACH-REJECT cause=11 plain
release
cells I=off
wait 1h                              # T3247
check forbidden-plmns=none
for n in 11..26
    cell V$n eutran plmn=003-$n serving
    expect ATTACH-REQUEST on V$n
    send ATTACH-REJECT cause=11 plain
    release
end
silence
check forbidden-plmns=003-11,003-12,003-13,003-14,003-15,003-16,003-17,003-18,003-19,003-20,003-21,003-22,003-23,003-24,003-25,003-26
