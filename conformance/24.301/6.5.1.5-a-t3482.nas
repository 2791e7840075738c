case 24.301 6.5.1.5 a An unanswered PDN CONNECTIVITY REQUEST is repeated four times

variant normal period=8s
variant enhanced period=16s

use registered-and-connected on A
if enhanced
    cell A coverage=enhanced
end
user connect ims
expect PDN-CONNECTIVITY-REQUEST pti=>first
repeat 4
    expect PDN-CONNECTIVITY-REQUEST after $period pti=@first apn=ims
end
observe refused connect no-answer after $period
silence
