# A UE in this mode of operation, with the cells A to M in WB-S1 mode (`wb`) or NB-S1 mode (`nb`).
param mode s1 sms-only=no
param s1 in wb nb
ue mode=$mode
if $sms-only=yes
    ue sms-only=yes
end
if $s1=nb
    # A UE that can have "SMS only" at most makes no combined attach there (TS 24.301 5.3.15).
    if $mode,$sms-only=cs-ps,no
        needs cs-fallback
    end
    for cell in A B C D E G H I J K L M
        cell $cell coverage=narrowband
    end
end
