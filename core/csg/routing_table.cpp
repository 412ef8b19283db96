#include "core/csg/category.h"
