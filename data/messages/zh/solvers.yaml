too_large: "{solver} 求解器最多处理 {most} 个地点，这里有 {count} 个。请改用 auto 或 colony。"
pins_out_of_order: "无法保持顺序：{first} 在第 {day} 天，排在它后面的 {second} 却在第 {next_day} 天。"
too_many_days: "行程最多 {most} 天，这里有 {count} 天。"
too_many_for_days: "{days} 天的行程最多安排 {most} 个地点，这里有 {count} 个。"
