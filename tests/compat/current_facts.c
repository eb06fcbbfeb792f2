#include "gen/terrarium.h"

#include "tests/compat/header_facts.h"

const header_fact current_facts[] = {
#include "tests/compat/released_names.h"
};
