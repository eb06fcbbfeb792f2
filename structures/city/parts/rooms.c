#include "structures/city/parts/rooms.h"

// clang-format off
static const trm_key furniture = TRM_KEY(
    "$: $", "&: &", "*:     *", "%: %", "w:     %",
    "^: ^", ">: >", "v: v", "<: <", "T: |_", "t: -", "d: b", "m: bX", "l: |*",
    "H: H", "b: Z", "c: h", "r: c", "z:Z", "q:Q", "j:Q    *",
    "K: KKK", "k: K", "P: pl", "C: C", "U: U", "u: u", "S: Q", "F: MM", "N: ppp", "V: pX",
    "x: P", "X: PP", "y: pPp", "g: pZ", "Z: ZZ", "D: TG", "A: TAA", "a: Tk", "B:  VV",
    "M: MMM", "R: XJX", "O: UM!!!", "!: !!!!!", "=:    !", "I: IIIII", "i:   III",
    "W: HHHHH", "o:   HHH", "G: TGGGT", "s: S=", "e: E");

/* The building's outer walls lie to the north and west. A narrow floor shows the first three rows
 * and columns only. */
#define ROOM(plan) TRM_SHEET(0, 0, 5, 0, plan)

enum {
    ROOM_BED, ROOM_TWIN, ROOM_BATH, ROOM_KITCHEN, ROOM_LOUNGE, ROOM_DESKS, ROOM_MEETING,
    ROOM_SERVERS, ROOM_RECEPTION, ROOM_SHELVES, ROOM_TILL, ROOM_TABLES, ROOM_STACKS, ROOM_READING,
    ROOM_EXHIBITS, ROOM_CLASS, ROOM_WARD, ROOM_MACHINES, ROOM_BENCHES, ROOM_CRATES, ROOM_BOILER,
    ROOM_CAGE, ROOM_TOMBS
};

static const trm_sheet city_rooms[] = {
    [ROOM_BED]       = ROOM("lHH$W" " bb W" "&bb o" "Nr*rW" "WWWWW"),
    [ROOM_TWIN]      = ROOM("H$H W" "b&b W" "b b o" "  * W" "WWWWW"),
    [ROOM_BATH]      = ROOM("SuS$W" "uqq&W" "Sqjqo" "Pq<qW" "WWWWW"),
    [ROOM_KITCHEN]   = ROOM("FUuS$" "Sqqq&" "Cqj^ " "Sq<T>" "   v "),
    [ROOM_LOUNGE]    = ROOM("P^^$l" "<rr& " "<rt*V" "<rr V" "k    "),
    [ROOM_DESKS]     = ROOM("$mdmd" "&v v " "d *  " "m> dm" "P   v"),
    [ROOM_MEETING]   = ROOM("P^^$G" "<dd>G" "<dd*o" "&vv G" "GGGGG"),
    [ROOM_SERVERS]   = ROOM("R$R R" "R&R R" "R R*R" "     " "RRR m"),
    [ROOM_RECEPTION] = ROOM("K$&PS" "  ^ S" "SmS*S" "zzzzz" "Pzzzz"),
    [ROOM_SHELVES]   = ROOM("y$ygg" "g&   " "g g*g" "y X g" "g    "),
    [ROOM_TILL]      = ROOM("$&Zgg" "     " "SmS*D" "     " "PZ  D"),
    [ROOM_TABLES]    = ROOM("$<T>P" "^&   " "T *^ " "v <T>" "P  v "),
    [ROOM_STACKS]    = ROOM("KK$KK" "K&   " "K K*K" "K K K" "K K K"),
    [ROOM_READING]   = ROOM("K$kkK" "k&^r " "k<T>*" "krvr " "l    "),
    [ROOM_EXHIBITS]  = ROOM("A$D a" " &   " "D z*z" "  zAz" "a zzz"),
    [ROOM_CLASS]     = ROOM("$NBBN" "&d   " "  t*t" "t v v" "v   k"),
    [ROOM_WARD]      = ROOM("H$HuH" "S&S S" "SqSjS" "qqqqq" "F  qP"),
    [ROOM_MACHINES]  = ROOM("OM$MO" "=&  =" "=se*s" "!se s" "     "),
    [ROOM_BENCHES]   = ROOM("CU$Cu" "s&   " "C *xC" "s  Cs" "X    "),
    [ROOM_CRATES]    = ROOM("yX$Xy" "Xx& x" "x *  " "X  Xx" "y  x "),
    [ROOM_BOILER]    = ROOM("OO$uw" "MM&  " "!=*  " "w= u!" "x!   "),
    [ROOM_CAGE]      = ROOM("a$%wI" "%&  I" "w * i" "x  %I" "IIIII"),
    [ROOM_TOMBS]     = ROOM("s$sws" "s&s s" "w *  " "ss %!" "%    "),
};

static const uint8_t rooms_of_use[TRM_FLOOR_USES][3] = {
    [TRM_USE_FLAT]        = {ROOM_BED, ROOM_KITCHEN, ROOM_LOUNGE},
    [TRM_USE_STUDIO]      = {ROOM_READING, ROOM_TWIN, ROOM_BATH},
    [TRM_USE_GUEST_ROOMS] = {ROOM_TWIN, ROOM_BED, ROOM_BATH},
    [TRM_USE_OFFICE]      = {ROOM_DESKS, ROOM_DESKS, ROOM_MEETING},
    [TRM_USE_BOARD]       = {ROOM_MEETING, ROOM_LOUNGE, ROOM_STACKS},
    [TRM_USE_COMPUTERS]   = {ROOM_SERVERS, ROOM_DESKS, ROOM_SERVERS},
    [TRM_USE_LOBBY]       = {ROOM_RECEPTION, ROOM_LOUNGE, ROOM_TABLES},
    [TRM_USE_SHOP]        = {ROOM_SHELVES, ROOM_TILL, ROOM_SHELVES},
    [TRM_USE_RESTAURANT]  = {ROOM_KITCHEN, ROOM_TABLES, ROOM_TABLES},
    [TRM_USE_LIBRARY]     = {ROOM_STACKS, ROOM_READING, ROOM_STACKS},
    [TRM_USE_MUSEUM]      = {ROOM_EXHIBITS, ROOM_EXHIBITS, ROOM_READING},
    [TRM_USE_SCHOOL]      = {ROOM_CLASS, ROOM_STACKS, ROOM_CLASS},
    [TRM_USE_CLINIC]      = {ROOM_WARD, ROOM_WARD, ROOM_BATH},
    [TRM_USE_WORKS]       = {ROOM_MACHINES, ROOM_BENCHES, ROOM_MACHINES},
    [TRM_USE_DEPOT]       = {ROOM_CRATES, ROOM_BENCHES, ROOM_CRATES},
    [TRM_USE_BOILERS]     = {ROOM_BOILER, ROOM_CRATES, ROOM_BENCHES},
    [TRM_USE_VAULTS]      = {ROOM_CAGE, ROOM_TOMBS, ROOM_CAGE},
    [TRM_USE_SHELTER]     = {ROOM_WARD, ROOM_CRATES, ROOM_CAGE},
};
// clang-format on

void trm_furnish(trm_sheet_painter *painter, trm_floor_use use, const trm_frame *frame,
                 int32_t near, int32_t far) {
    for (int32_t z = TRM_STAIRWELL; z < TRM_STAIRWELL + 3; z++) {
        for (int32_t x = TRM_STAIRWELL; x < TRM_STAIRWELL + 3; x++) {
            const trm_position at = trm_frame_point(frame, x, 0, z);
            painter->indoors[at.z] &= (uint16_t) ~(1U << at.x);
        }
    }
    painter->furnishing = true;
    for (int32_t quarter = 0; quarter < (far == 15 ? 4 : 3); quarter++) {
        const int32_t east = quarter & 1 ? -1 : 1;
        const int32_t south = quarter & 2 ? -1 : 1;
        const trm_frame corner = {
            trm_frame_point(frame, east < 0 ? far : near, 0, south < 0 ? far : near),
            east * frame->across_x, east * frame->across_z, south * frame->ahead_x,
            south * frame->ahead_z};
        trm_lay_sheet(painter, &city_rooms[rooms_of_use[use][quarter % 3]], &furniture, &corner);
    }
    painter->furnishing = false;
}
