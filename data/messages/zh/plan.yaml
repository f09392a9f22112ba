priority_range: "优先级必须是 1 到 {most} 之间的整数。"
days_range: "行程只能是 1 到 {most} 天。"
speed_range: "步行速度必须在每小时 {least} 到 {most} 公里之间。"
walk_range: "最长步行时间必须在 0 到{most}之间。"
