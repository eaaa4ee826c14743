// SPDX-License-Identifier: GPL-2.0-or-later
// usage: run HEX OUTPUT
// Runs an image on libgpsim until its SLEEP, and writes out the register PR2 at each CLRWDT.
#include <unistd.h>

#include <fstream>

#include "gpsim.h"

namespace {

constexpr unsigned SLEEP_OPCODE = 0x0003;
constexpr unsigned CLRWDT_OPCODE = 0x0004;
constexpr unsigned PR2_AT = 0xFBB;
constexpr uint64_t MOST_CYCLES = 200000000;

bool run(pic_processor &chip, std::ofstream output) {
    chip.reset(POR_RESET);
    get_bp().clear_global(); // a reset asks to stop
    while (now() < MOST_CYCLES) {
        if (chip.mCurrentPhase == chip.mExecute1Cycle) {
            unsigned opcode = chip.program_memory[chip.pc->value]->get_opcode();
            if (opcode == SLEEP_OPCODE) {
                return true;
            }
            if (opcode == CLRWDT_OPCODE) {
                output << chip.registers[PR2_AT]->get_value() << '\n';
            }
        }
        chip.mCurrentPhase = chip.mCurrentPhase->advance();
    }
    return false;
}

} // namespace

int main(int count, char **arguments) {
    initialize_gpsim_core();
    initialization_is_complete();
    bool ended = count == 3 &&
                 CSimulationContext::GetContext()->LoadProgram(arguments[1], "p18f26k22") &&
                 run(*static_cast<pic_processor *>(get_active_cpu()), std::ofstream(arguments[2]));
    _exit(ended ? 0 : 1);
}
