# A UE in this mode of operation, with the cells A to M in WB-S1 mode (`wb`) or NB-S1 mode (`nb`).
param mode s1
param s1 in wb nb
ue mode=$mode
if $s1=nb
    for cell in A B C D E G H I J K L M
        cell $cell coverage=narrowband
    end
end
